package org.lsar.core.internal.filter;

import com.google.gson.JsonParseException;
import java.util.Arrays;
import org.lsar.core.internal.json.JsonFields;

/** Reads the numbers of a stored filter or model, none of which may be null. */
public final class StoredNumbers {
  private StoredNumbers() {}

  public static double number(JsonFields fields, String key) {
    return complete(key, new double[] {fields.number(key)}, 1)[0];
  }

  public static double variance(JsonFields fields, String key) {
    double number = fields.number(key);
    if (!(number >= 0)) {
      throw wrong(key, "a number of at least 0");
    }
    return number;
  }

  /** A number from {@code min} to {@code max}. */
  public static double within(JsonFields fields, String key, double min, double max) {
    double number = fields.number(key);
    require(number >= min && number <= max, key);
    return number;
  }

  /** Refuses the value of a key unless it is sound. */
  public static void require(boolean sound, String key) {
    if (!sound) {
      throw wrong(key, "values that fit the rest of the model");
    }
  }

  public static double[] numbers(JsonFields fields, String key) {
    double[] numbers = fields.numbers(key);
    return complete(key, numbers, numbers.length);
  }

  public static double[] numbers(JsonFields fields, String key, int count) {
    return complete(key, fields.numbers(key), count);
  }

  static double[] complete(String key, double[] numbers, int count) {
    if (numbers.length != count || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
      throw wrong(key, count == 1 ? "a number" : count + " numbers");
    }
    return numbers;
  }

  public static JsonParseException wrong(String key, String expected) {
    return new JsonParseException("\"" + key + "\" must hold " + expected);
  }
}
