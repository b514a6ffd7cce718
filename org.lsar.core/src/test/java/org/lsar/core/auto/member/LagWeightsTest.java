package org.lsar.core.auto.member;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;

public class LagWeightsTest {
  private final Random random = new Random(5);

  /** Some single lags, and then stretches of equal coefficients, some of them 0. */
  private double[] coefficients() {
    DoubleStream.Builder all = DoubleStream.builder();
    random.doubles(1 + random.nextInt(20), -1, 1).forEach(all);
    for (int stretch = random.nextInt(6); stretch > 0; stretch--) {
      double value = random.nextBoolean() ? 0 : random.nextGaussian();
      IntStream.range(0, 1 + random.nextInt(200)).forEach(any -> all.add(value));
    }
    double[] raw = all.build().toArray();
    double size = Arrays.stream(raw).map(Math::abs).sum();
    return Arrays.stream(raw).map(each -> each / size).toArray();
  }

  private static double naive(double[] coefficients, List<Double> past) {
    return IntStream.range(0, coefficients.length)
        .mapToDouble(i -> coefficients[i] * past.get(past.size() - 1 - i))
        .sum();
  }

  @Test
  public void weighsAndExtendsAsThePlainSumDoes() {
    for (int trial = 0; trial < 30; trial++) {
      double[] coefficients = coefficients();
      List<Double> values = new ArrayList<>(Collections.nCopies(coefficients.length, 1e6));
      LagWeights.Past past = new LagWeights(coefficients).new Past(lag -> 1e6);
      for (int row = 0; row < 1500; row++) {
        assertEquals(naive(coefficients, values), past.weighed(), 1e-7);
        if (row % 211 == 0) {
          List<Double> longer = new ArrayList<>(values);
          for (double step : past.extend(1 + random.nextInt(130), any -> 2, Monitor.NONE)) {
            longer.add(naive(coefficients, longer) + 2);
            assertEquals(longer.get(longer.size() - 1), step, 1e-6);
          }
        }
        values.add(1e6 + row + random.nextGaussian());
        past.add(values.get(values.size() - 1));
      }
    }
  }
}
