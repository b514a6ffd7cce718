package org.lsar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run of the command line inside the test's process. */
record Run(int code, String out, String err) {
  static final Path SUNSPOTS = Path.of("..", "examples", "sunspots_yearly.csv");

  /** Runs the words of a line, in which each @ stands for the next of the arguments. */
  static Run of(String line, Object... arguments) {
    return piped(new byte[0], line, arguments);
  }

  static Run piped(String in, String line, Object... arguments) {
    return piped(in.getBytes(UTF_8), line, arguments);
  }

  static Run piped(byte[] in, String line, Object... arguments) {
    List<String> words = new ArrayList<>();
    int next = 0;
    for (String word : line.isBlank() ? new String[0] : line.strip().split(" +")) {
      words.add(word.equals("@") ? arguments[next++].toString() : word);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            words.toArray(new String[0]),
            new ByteArrayInputStream(in),
            out,
            new PrintStream(err, true, UTF_8));
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** A file of the data beside the project; without it the test is skipped. */
  static Path shared(String name) {
    Path file = Path.of("..", "..", "shared", "data", name);
    if (!Files.exists(file)) {
      System.out.println("Skipped: " + file + " is not on this machine.");
    }
    assumeTrue(name + " is not on this machine", Files.exists(file));
    return file;
  }

  static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .mapToDouble(item -> item.isJsonNull() ? Double.NaN : item.getAsDouble())
        .toArray();
  }

  /** Standard output, which must be that of a success. */
  String text() {
    assertEquals(err, 0, code);
    return out;
  }

  List<String> lines() {
    return text().lines().toList();
  }

  JsonObject json() {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text(), JsonObject.class);
  }

  double number(String key) {
    return json().get(key).getAsDouble();
  }

  double[] numbers(String key) {
    return numbers(json().get(key));
  }

  double[] forecast(String key) {
    return numbers(json().getAsJsonObject("forecast").get(key));
  }

  /** A numeric column of the CSV table that was printed, with NaN for an empty cell. */
  double[] column(String name) {
    int place = List.of(lines().get(0).split(",")).indexOf(name);
    return lines().stream()
        .skip(1)
        .map(line -> line.split(",", -1)[place])
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  /** Asserts a success whose standard error has these parts. */
  Run warns(String... parts) {
    assertEquals(err, 0, code);
    return says(parts);
  }

  /** Asserts a refusal whose message has these parts. */
  void refuses(String... parts) {
    assertEquals(out + err, 2, code);
    assertEquals("", out);
    says(parts);
  }

  private Run says(String... parts) {
    for (String part : parts) {
      assertTrue("\"" + part + "\" is not in: " + err, err.contains(part));
    }
    return this;
  }
}
