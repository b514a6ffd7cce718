package org.lsar.core.auto.term;

import java.io.IOException;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * A regressor as a straight line, or with knots as the hinges of a linear spline. Each is 0 at the
 * regressor's usual value.
 *
 * @param version 0 for its value, and 1 and 2 for its past smoothed over a short and a long time
 */
@SuppressWarnings("ArrayRecordComponent")
record Curve(int regressor, int version, double[] knots) implements Term {
  static final String TYPE = "regressor";

  @Override
  public int width() {
    return Math.max(1, knots.length);
  }

  @Override
  public void fill(Row row, double[] into, int at) {
    double value = row.regressor(regressor, version);
    into[at] = value;
    for (int i = 0; i < knots.length; i++) {
      into[at + i] = Math.max(0, knots[i] < 0 ? knots[i] - value : value - knots[i]);
    }
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    out.put("regressor", regressor);
    out.put("version", version);
    out.put("knots", knots);
  }

  static Curve read(JsonFields in, Design design) {
    return new Curve(
        design.readRegressor(in),
        (int) StoredNumbers.within(in, "version", 0, Row.VERSIONS - 1),
        StoredNumbers.numbers(in, "knots"));
  }
}
