package org.lsar.core.auto.term;

import java.io.IOException;
import java.util.stream.IntStream;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.linalg.Medians;

/**
 * The values that an input had in the fit.
 *
 * @param usual their median
 * @param blankIsZero whether it is a flag that was either set or left blank
 */
public record Regressor(double min, double usual, double max, boolean blankIsZero) {
  /**
   * An effect is followed up to so many ranges beyond the values that were seen. Further out the
   * user is warned and the bounds widen.
   */
  public static final double NEAR = 0.5;

  /** Describes a column in the rows that have a value. */
  public static Regressor of(double[] column, double[] values) {
    double[] used =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isNaN(values[row]))
            .mapToDouble(row -> column[row])
            .toArray();
    double[] sorted = Medians.sorted(used);
    boolean flag =
        sorted.length > 0
            && sorted.length < used.length
            && sorted[0] == 1
            && sorted[sorted.length - 1] == 1;
    if (flag || sorted.length == 0) {
      return new Regressor(0, 2 * sorted.length > used.length ? 1 : 0, flag ? 1 : 0, flag);
    }
    return new Regressor(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1], false);
  }

  public boolean varies() {
    return max > min;
  }

  /** A cell as a number; NaN if it is unknown. */
  public double read(double cell) {
    return blankIsZero && Double.isNaN(cell) ? 0 : cell;
  }

  /** A value's distance from the usual one, in ranges. It is held within reach of those seen. */
  double scaled(double value) {
    double reach = NEAR * (max - min);
    return max > min
        ? (Math.max(min - reach, Math.min(max + reach, value)) - usual) / (max - min)
        : 0;
  }

  /** How far a value lies outside those that were seen, in ranges. */
  public double excess(double value) {
    double distance = Math.max(min - value, value - max);
    return distance > 0 ? distance / (max - min) : 0;
  }

  public Finding outOfRange(String name, double value) {
    String seen =
        max > min
            ? "lay between " + Wording.number(min) + " and " + Wording.number(max)
            : "was always " + Wording.number(min);
    return Finding.of(Finding.Kind.OUT_OF_RANGE, value, "\"" + name + "\" " + seen);
  }

  void write(JsonOut out) throws IOException {

    out.put("min", min);
    out.put("usual", usual);
    out.put("max", max);
    out.put("blankIsZero", blankIsZero);
  }

  static Regressor read(JsonFields in) {
    return new Regressor(
        StoredNumbers.number(in, "min"),
        StoredNumbers.number(in, "usual"),
        StoredNumbers.number(in, "max"),
        in.flag("blankIsZero"));
  }
}
