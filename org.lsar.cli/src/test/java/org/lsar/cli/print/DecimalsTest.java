package org.lsar.cli.print;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.Test;

public class DecimalsTest {
  private static void assertSpelled(double value) {
    TextBytes text = new TextBytes();
    Decimals.append(value, text);
    String java = Double.toString(value);
    assertEquals(text.toString(), value, Double.parseDouble(text.toString()), 0);
    assertTrue(text + " for " + java, text.toString().length() <= java.length());
    if (java.length() < 16) {
      assertEquals(java, text.toString());
    }
  }

  @Test
  public void readsBackAndIsNoLongerThanJavas() {
    SplittableRandom random = new SplittableRandom(1);
    for (int run = 0; run < 100_000; run++) {
      assertSpelled((random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(-3, 9)));
      assertSpelled(random.nextInt(10_000_000) / Math.pow(10, random.nextInt(9)));
    }
    for (int power = -9; power < 26; power++) {
      for (double edge : new double[] {Math.pow(2, power), Math.pow(10, power)}) {
        DoubleStream.of(edge, Math.nextUp(edge), Math.nextDown(edge), -edge)
            .forEach(DecimalsTest::assertSpelled);
      }
    }
    DoubleStream.of(0, -0.0, Double.POSITIVE_INFINITY, Double.MIN_VALUE)
        .forEach(DecimalsTest::assertSpelled);
  }
}
