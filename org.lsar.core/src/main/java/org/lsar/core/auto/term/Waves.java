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

  /**
   * The last waves asked for, in the order of their phases, so that the rows of a series read them
   * in order too. Few phases share a place, and a race at worst computes them twice.
   */
  private static final @Nullable Waves[] KNOWN = new Waves[1 << 14];

  /** At least so many values, which are kept for the next caller. */
  static double[] shared(double phase, int count) {
    int place = (int) (phase * KNOWN.length);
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
