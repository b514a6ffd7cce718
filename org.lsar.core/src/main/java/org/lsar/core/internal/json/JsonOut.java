package org.lsar.core.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.runtime.Text;

/** Streams indented JSON in which each array of numbers takes one line, and NaN is null. */
public final class JsonOut {
  /** Writes the inside of an object or an array. */
  @FunctionalInterface
  public interface Body {
    void write() throws IOException;
  }

  /** Writes the inside of an element's object. */
  @FunctionalInterface
  public interface Members<T> {
    void write(T element) throws IOException;
  }

  private final JsonWriter json;

  public JsonOut(Writer writer) {
    json = new JsonWriter(writer);
    json.setIndent("  ");
  }

  public void object(Body body) throws IOException {
    json.beginObject();
    body.write();
    json.endObject();
  }

  public void object(String key, Body body) throws IOException {
    json.name(key);
    object(body);
  }

  public <T> void objects(String key, List<T> elements, Members<T> members) throws IOException {
    array(
        key,
        () -> {
          for (T element : elements) {
            object(() -> members.write(element));
          }
        });
  }

  public void array(String key, Body body) throws IOException {
    json.name(key).beginArray();
    body.write();
    json.endArray();
  }

  public void put(String key, @Nullable String text) throws IOException {
    json.name(key).value(text);
  }

  public void put(String key, Enum<?> constant) throws IOException {
    put(key, Text.spelling(constant));
  }

  public void put(String key, boolean flag) throws IOException {
    json.name(key).value(flag);
  }

  public void put(String key, long count) throws IOException {
    json.name(key).value(count);
  }

  public void put(String key, double number) throws IOException {
    json.name(key).jsonValue(spell(number));
  }

  public void put(String key, double[] numbers) throws IOException {
    json.name(key);
    add(numbers);
  }

  public void put(String key, double[][] rows) throws IOException {
    array(
        key,
        () -> {
          for (double[] row : rows) {
            add(row);
          }
        });
  }

  public void put(String key, List<String> texts) throws IOException {
    array(
        key,
        () -> {
          for (String text : texts) {
            json.value(text);
          }
        });
  }

  /** Writes the members of the object that {@link JsonFields#toJson} gave. */
  public void putAll(String object) throws IOException {
    putAll(JsonParser.parseString(object).getAsJsonObject());
  }

  private void putAll(JsonObject object) throws IOException {
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      json.name(member.getKey());
      add(member.getValue());
    }
  }

  private void add(JsonElement element) throws IOException {
    if (element instanceof JsonObject object) {
      object(() -> putAll(object));
    } else if (!(element instanceof JsonArray array)) {
      json.jsonValue(element.toString());
    } else if (array.asList().stream().allMatch(JsonOut::isNumber)) {
      json.jsonValue(array.toString().replace(",", ", "));
    } else {
      json.beginArray();
      for (JsonElement each : array) {
        add(each);
      }
      json.endArray();
    }
  }

  private static boolean isNumber(JsonElement element) {
    return element.isJsonNull() || (element instanceof JsonPrimitive value && value.isNumber());
  }

  private void add(double[] numbers) throws IOException {
    StringJoiner line = new StringJoiner(", ", "[", "]");
    for (double number : numbers) {
      line.add(spell(number));
    }
    json.jsonValue(line.toString());
  }

  private static String spell(double number) {
    return Double.isFinite(number) ? Double.toString(number) : "null";
  }
}
