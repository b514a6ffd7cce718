package org.lsar.core.chart;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A plot, or several of which the user picks one. A panel reads its data only when its chart is
 * turned into JSON, because only then is it known how much detail the page has room for.
 */
public final class Panel {
  private final IntFunction<JsonObject> json;

  private Panel(IntFunction<JsonObject> json) {
    this.json = json;
  }

  /** A plot, made for the number of points that a layer may have. */
  static Panel of(IntFunction<Plot> plot) {
    return new Panel(detail -> plot.apply(detail).toJson());
  }

  /**
   * One of the options of a picker.
   *
   * @param initial whether the page opens with it
   */
  record Option(String name, Plot plot, boolean initial) {}

  static Panel picker(String label, IntFunction<List<Option>> options) {
    return new Panel(
        detail -> {
          JsonArray array = new JsonArray();
          for (Option option : options.apply(detail)) {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", option.name());
            entry.addProperty("initial", option.initial());
            entry.add("plot", option.plot().toJson());
            array.add(entry);
          }
          JsonObject picker = new JsonObject();
          picker.addProperty("label", label);
          picker.add("options", array);
          return picker;
        });
  }

  JsonObject toJson(int detail) {
    return json.apply(detail);
  }
}
