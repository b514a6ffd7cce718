package org.lsar.core.internal.linalg;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;

public class LevinsonTest {
  @Test
  public void aModelIsStationaryUnlessAPartialAutocorrelationExceedsOne() {
    Random random = new Random(1);
    for (int order = 0; order < 80; order++) {
      for (int wild = -1; wild < order; wild++) {
        double[] coefficients = {};
        for (int lag = 0; lag < order; lag++) {
          coefficients =
              Levinson.extend(coefficients, lag == wild ? 1.02 : random.nextDouble(-0.3, 0.3));
        }
        assertEquals(order + ", " + wild, wild < 0, Levinson.isStationary(coefficients));
      }
    }
  }
}
