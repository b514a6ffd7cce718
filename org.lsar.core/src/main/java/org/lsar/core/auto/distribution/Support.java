package org.lsar.core.auto.distribution;

import java.io.IOException;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * The values that a series takes.
 *
 * @param floored whether no forecast may be negative
 * @param whole whether all values are whole numbers
 * @param zeros the share of zeros among the latest values
 */
public record Support(boolean floored, boolean whole, double zeros) {
  /** From this share on, zeros are part of the series' way. */
  public static final double SPARSE = 0.15;

  /** Whether it is often 0, so that its large values are no outliers. */
  public boolean sparse() {
    return zeros >= SPARSE;
  }

  /** What still holds after one more value, which may be missing. */
  public Support after(double value) {
    boolean stillFloored = floored && !(value < 0);
    boolean stillWhole = whole && !(Math.abs(value - Math.rint(value)) > 0);
    return stillFloored == floored && stillWhole == whole
        ? this
        : new Support(stillFloored, stillWhole, zeros);
  }

  public void write(JsonOut out) throws IOException {
    out.put("neverNegative", floored);
    out.put("whole", whole);
    out.put("zeros", zeros);
  }

  public static Support read(JsonFields in) {
    return new Support(
        in.flag("neverNegative"), in.flag("whole"), StoredNumbers.within(in, "zeros", 0, 1));
  }
}
