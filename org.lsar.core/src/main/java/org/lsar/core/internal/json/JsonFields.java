package org.lsar.core.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.runtime.Text;

/** A JSON object whose getters refuse a missing or mistyped value, and name its key. */
public final class JsonFields {
  private final JsonObject object;

  public JsonFields(String name, JsonElement element) {
    if (!element.isJsonObject()) {
      throw wrong(name, "an object");
    }
    object = element.getAsJsonObject();
  }

  /** The object as compact text, in which each number keeps its digits. */
  public String toJson() {
    return object.toString();
  }

  public boolean has(String key) {
    return object.has(key) && !object.get(key).isJsonNull();
  }

  public JsonFields object(String key) {
    return new JsonFields(key, get(key));
  }

  public String text(String key) {
    return text(key, get(key));
  }

  public @Nullable String textOrNull(String key) {
    return get(key).isJsonNull() ? null : text(key);
  }

  public <E extends Enum<E>> E constant(String key, Class<E> type) {
    String text = text(key);
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> Text.spelling(constant).equals(text))
        .findFirst()
        .orElseThrow(() -> new JsonParseException("\"" + key + "\" has an unknown value"));
  }

  public boolean flag(String key) {
    if (get(key) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw wrong(key, "true or false");
  }

  public long count(String key) {
    return whole(key, get(key), 0x1p53);
  }

  public int integer(String key) {
    return (int) whole(key, get(key), Integer.MAX_VALUE);
  }

  /** NaN for null. */
  public double number(String key) {
    return number(key, get(key));
  }

  public double[] numbers(String key) {
    return numbers(key, get(key));
  }

  public double[][] matrix(String key) {
    return elements(key, get(key)).map(row -> numbers(key, row)).toArray(double[][]::new);
  }

  public List<String> texts(String key) {
    return elements(key, get(key)).map(element -> text(key, element)).toList();
  }

  public Map<String, String> textsByKey(String key) {
    JsonFields members = object(key);
    return members.object.keySet().stream().collect(Collectors.toMap(name -> name, members::text));
  }

  public List<JsonFields> objects(String key) {
    return elements(key, get(key)).map(element -> new JsonFields(key, element)).toList();
  }

  private JsonElement get(String key) {
    JsonElement element = object.get(key);
    if (element == null) {
      throw new JsonParseException("\"" + key + "\" is absent");
    }
    return element;
  }

  private static Stream<JsonElement> elements(String key, JsonElement element) {
    if (element instanceof JsonArray array) {
      return array.asList().stream();
    }
    throw wrong(key, "a list");
  }

  private static String text(String key, JsonElement element) {
    if (element instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw wrong(key, "text");
  }

  private static double[] numbers(String key, JsonElement element) {
    return elements(key, element).mapToDouble(each -> number(key, each)).toArray();
  }

  private static double number(String key, JsonElement element) {
    if (element.isJsonNull()) {
      return Double.NaN;
    }
    if (element instanceof JsonPrimitive value && value.isNumber()) {
      double number = value.getAsDouble();
      if (Double.isFinite(number)) {
        return number;
      }
    }
    throw wrong(key, "a finite number");
  }

  private static long whole(String key, JsonElement element, double max) {
    double number = number(key, element);
    if (!(number >= 0 && number <= max && number == Math.rint(number))) {
      throw wrong(key, "a whole number of at least 0");
    }
    return (long) number;
  }

  private static JsonParseException wrong(String key, String expected) {
    return new JsonParseException("\"" + key + "\" must hold " + expected);
  }
}
