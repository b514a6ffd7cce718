package org.lsar.core.auto.term;

import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The cosine and the sine of each harmonic at a phase of a cycle. Nobody may change them.
 *
 * @param phase from 0 up to 1
 */
@SuppressWarnings("ArrayRecordComponent")
record Waves(double phase, double[] values) {
  /** A cycle of up to so many steps has few phases, which all series of a table share. */
  static final int SHARED_SLOTS = 366;

  private static final int BITS = 14;

  /** 2⁶⁴ over the golden ratio, for Fibonacci hashing. */
  private static final long FIBONACCI = 0x9E3779B97F4A7C15L;

  /** The last waves asked for, by a hash of their phase. A race at worst computes them twice. */
  private static final @Nullable Waves[] KNOWN = new Waves[1 << BITS];

  /** At least so many values, which are kept for the next caller. */
  static double[] shared(double phase, int count) {
    int place = (int) ((Double.doubleToRawLongBits(phase) * FIBONACCI) >>> (Long.SIZE - BITS));
    Waves known = KNOWN[place];
    if (known == null || known.phase != phase || known.values.length < count) {
      known = new Waves(phase, fill(phase, new double[count]));
      KNOWN[place] = known;
    }
    return known.values;
  }

  /** Fills an array by rotation from the first harmonic, and returns it. */
  static double[] fill(double phase, double[] into) {
    into[0] = FastMath.cos(2 * Math.PI * phase);
    into[1] = FastMath.sin(2 * Math.PI * phase);
    for (int i = 2; i < into.length; i += 2) {
      into[i] = into[i - 2] * into[0] - into[i - 1] * into[1];
      into[i + 1] = into[i - 2] * into[1] + into[i - 1] * into[0];
    }
    return into;
  }
}
