package org.lsar.core.testing;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;

/** Assertions on arrays of numbers and on messages. */
public final class Closeness {
  private Closeness() {}

  /** Equal within a share of the largest expected value. */
  public static void assertClose(String what, double[] expected, double[] actual, double share) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElse(0);
    assertArrayEquals(what, expected, actual, share * largest);
  }

  /** The largest of |actual / expected − 1|. */
  public static double largestRelativeError(double[] expected, double[] actual) {
    assertEquals(expected.length, actual.length);
    return IntStream.range(0, expected.length)
        .mapToDouble(i -> Math.abs(actual[i] / expected[i] - 1))
        .max()
        .orElseThrow();
  }

  /** One of the warnings holds the words. */
  public static void assertWarns(List<String> warnings, String words) {
    assertTrue(words + " in " + warnings, warnings.stream().anyMatch(w -> w.contains(words)));
  }

  /** The action is refused with a message that holds all the phrases. */
  public static void assertRefused(Runnable action, String... phrases) {
    String message = assertThrows(BadInputException.class, action::run).getMessage();
    for (String phrase : phrases) {
      assertTrue(phrase + " in " + message, message.contains(phrase));
    }
  }
}
