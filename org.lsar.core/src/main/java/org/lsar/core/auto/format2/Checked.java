package org.lsar.core.auto.format2;

import java.util.Arrays;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;

/** Reads stored numbers that must lie in a range, as {@link StoredNumbers} reads any. */
final class Checked {
  private Checked() {}

  static double number(JsonFields in, String key, double min, double max) {
    double number = in.number(key);
    require(number >= min && number <= max, key);
    return number;
  }

  static double[] numbers(JsonFields in, String key, int minLength, int maxLength) {
    double[] numbers = StoredNumbers.numbers(in, key);
    require(numbers.length >= minLength && numbers.length <= maxLength, key);

    return numbers;
  }

  /** Whole numbers from 0 up to but not including {@code end}. */
  static int[] indices(JsonFields in, String key, double end) {
    double[] numbers = in.numbers(key);
    require(Arrays.stream(numbers).allMatch(i -> i >= 0 && i < end && i == (int) i), key);
    return Arrays.stream(numbers).mapToInt(i -> (int) i).toArray();
  }

  static void require(boolean sound, String key) {
    if (!sound) {
      throw StoredNumbers.wrong(key, "values that fit the rest of the model");
    }
  }
}
