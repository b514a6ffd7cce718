package org.lsar.core.auto.term;

import java.io.IOException;
import org.lsar.core.internal.json.JsonOut;

/** 1 where a regressor is blank, so that those rows serve the fit and keep their own level. */
record Blank(int regressor) implements Term {
  static final String TYPE = "blank";

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void fill(Row row, double[] into, int at) {
    into[at] = row.isBlank(regressor) ? 1 : 0;
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    out.put("regressor", regressor);
  }
}
