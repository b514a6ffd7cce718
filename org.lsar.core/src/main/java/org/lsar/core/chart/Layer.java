package org.lsar.core.chart;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lsar.core.internal.runtime.Text;

/** One set of marks in a plot. NaN leaves a gap. */
final class Layer {
  /** What a layer means, from which the page takes its colour. */
  enum Tone {
    DATA,
    MODEL,
    ALERT,
    MUTED
  }

  private final JsonObject json = new JsonObject();

  private Layer(String kind, String name, Tone tone) {
    json.addProperty("kind", kind);
    json.addProperty("name", name);
    json.addProperty("tone", Text.spelling(tone));
  }

  static Layer line(String name, Tone tone, double[] x, double[] y) {
    return new Layer("line", name, tone).with("x", x).with("y", y);
  }

  /** A line that is level for half a unit on both sides of each x. */
  static Layer steps(String name, Tone tone, double[] x, double[] y) {
    return new Layer("steps", name, tone).with("x", x).with("y", y);
  }

  /** Bars from 0. */
  static Layer stems(String name, Tone tone, double[] x, double[] y) {
    return new Layer("stems", name, tone).with("x", x).with("y", y);
  }

  static Layer points(String name, Tone tone, double[] x, double[] y) {
    return new Layer("points", name, tone).with("x", x).with("y", y);
  }

  static Layer band(String name, Tone tone, double[] x, double[] low, double[] high) {
    return new Layer("band", name, tone).with("x", x).with("low", low).with("high", high);
  }

  /** A band behind stems, which reaches half a unit beyond the first and the last of them. */
  static Layer bandAroundZero(String name, double[] x, double[] halfWidths) {
    double[] high = padded(halfWidths, 0);
    return band(name, Tone.MUTED, padded(x, 0.5), Arrays.stream(high).map(w -> -w).toArray(), high);
  }

  private static double[] padded(double[] values, double beyond) {
    if (values.length == 0) {
      return values;
    }
    double[] padded = new double[values.length + 2];
    System.arraycopy(values, 0, padded, 1, values.length);
    padded[0] = values[0] - beyond;
    padded[values.length + 1] = values[values.length - 1] + beyond;
    return padded;
  }

  /** Points with error bars that run along the x axis. */
  static Layer intervals(
      String name, Tone tone, double[] x, double[] y, double[] low, double[] high) {
    return new Layer("intervals", name, tone)
        .with("x", x)
        .with("y", y)
        .with("low", low)
        .with("high", high);
  }

  /** Dashed vertical lines. */
  static Layer verticals(String name, Tone tone, double... x) {
    return new Layer("verticals", name, tone).with("x", x);
  }

  /** A shaded stretch of the x axis. */
  static Layer span(String name, Tone tone, double from, double to) {
    return new Layer("span", name, tone).with("x", from, to);
  }

  /** A dashed horizontal line. */
  static Layer level(String name, Tone tone, double y) {
    return new Layer("level", name, tone).with("y", y);
  }

  /** A dashed straight line from one point to another. */
  static Layer guide(String name, Tone tone, double[] x, double[] y) {
    return new Layer("guide", name, tone).with("x", x).with("y", y);
  }

  static Layer unitCircle() {
    return new Layer("circle", "Unit circle", Tone.MUTED).with("x", -1, 1).with("y", -1, 1);
  }

  /** The whole numbers from {@code first} on, as positions. */
  static double[] counting(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }

  /** The values whose index passes the test. */
  static double[] select(double[] values, IntPredicate test) {
    return IntStream.range(0, values.length).filter(test).mapToDouble(i -> values[i]).toArray();
  }

  private Layer with(String key, double... values) {
    json.add(key, ChartJson.numbers(values));
    return this;
  }

  boolean isEmpty() {
    return json.has("x") && json.getAsJsonArray("x").isEmpty();
  }

  JsonObject toJson() {
    return json;
  }
}
