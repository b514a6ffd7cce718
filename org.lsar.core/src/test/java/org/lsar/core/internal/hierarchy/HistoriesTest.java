package org.lsar.core.internal.hierarchy;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.Test;
import org.lsar.core.series.Values;

public class HistoriesTest {
  private static final double NONE = Double.NaN;

  private static double[] sum(double[]... groups) {
    return Histories.sum(Arrays.stream(groups).map(Values::of).toList());
  }

  @Test
  public void knownValuesAreSimplyAdded() {
    assertArrayEquals(
        new double[] {0, -1, 9}, sum(new double[] {0, 2, 4}, new double[] {0, -3, 5}), 0);
  }

  @Test
  public void aGapAndALateStartFollowTheOtherGroups() {
    double[] large = {10, 20, 40, NONE, 10, 20, 40, 80};
    double[] gappy = {2, NONE, 8, 16, 2, 4, 8, NONE};
    double[] late = {2, 4, 8};
    assertArrayEquals(
        new double[] {13, 26, 52, NONE, 13, 26, 52, 104}, sum(large, gappy, late), 0.01);
  }

  @Test
  public void theCorrelationIsThatOfACommonError() {
    Random random = new Random(1);
    double[] common = DoubleStream.generate(random::nextGaussian).limit(4000).toArray();
    for (double share : new double[] {0, 0.3, 1}) {
      List<Values> errors = new ArrayList<>();
      for (int size = 1; size < 9; size++) {
        double scale = size;
        errors.add(
            Values.of(
                Arrays.stream(common)
                    .map(
                        each ->
                            scale
                                * (Math.sqrt(share) * each
                                    + Math.sqrt(1 - share) * random.nextGaussian()))
                    .toArray()));
      }
      assertEquals(share, Histories.correlation(errors, 2), 0.03);
    }
  }
}
