package org.lsar.core.auto.term;

import java.io.IOException;
import org.lsar.core.internal.json.JsonOut;

/** A term whose effect changes over a cycle, such as that of the heat over the day. */
record Product(Term left, Harmonics right) implements Term {
  static final String TYPE = "product";

  @Override
  public int width() {
    return left.width() * right.width();
  }

  @Override
  public int regressor() {
    return left.regressor();
  }

  @Override
  public int cycle() {
    return left.cycle();
  }

  /** The left columns are spread out from the last, so that none is overwritten before its turn. */
  @Override
  public void fill(Row row, double[] into, int at) {
    left.fill(row, into, at);
    int width = right.width();
    for (int i = left.width() - 1; i >= 0; i--) {
      double factor = into[at + i];
      right.fill(row, into, at + i * width);
      for (int j = at + i * width; j < at + (i + 1) * width; j++) {
        into[j] *= factor;
      }
    }
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    out.object("left", () -> left.write(out));
    out.object("right", () -> right.write(out));
  }
}
