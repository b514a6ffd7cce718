package org.lsar.core.internal.auto;

import java.io.IOException;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.sarima.likelihood.ArimaPath;

/**
 * One of the models that are averaged. Its path changes as it takes rows.
 *
 * @param scale the transform of the values that it models
 * @param adjusted whether the seasonal indices are removed first; if not, it has its own season
 * @param weight its weight beside the others
 */
record ShortMember(String name, Scale scale, boolean adjusted, double weight, ArimaPath path) {
  private static final double LAST_RESORT = 1e-9;

  ShortMember with(ArimaPath other) {
    return new ShortMember(name, scale, adjusted, weight, other);
  }

  ShortMember weighted(double other) {
    return new ShortMember(name, scale, adjusted, other, path);
  }

  /**
   * This member while the indices are unknown: if it needs them, it counts only as a last resort.
   */
  ShortMember doubted() {
    return adjusted ? weighted(weight * LAST_RESORT) : this;
  }

  /** Whether it is more than a last resort. */
  boolean counts() {
    return weight > LAST_RESORT;
  }

  /** A row's value as the path takes it. */
  double prepare(double value, long row, SeasonalIndices indices) {
    return scale.apply(adjusted ? indices.remove(value, row) : value);
  }

  /** The reverse of {@link #prepare}. */
  double restore(double modelled, long row, SeasonalIndices indices) {
    double value = scale.undo(modelled);
    return adjusted ? indices.restore(value, row) : value;
  }

  /** This member after a history, and nothing before it. */
  ShortMember after(History history) {
    ArimaPath running = path.fresh();
    for (int row = 0; row < history.values().length; row++) {
      running.accept(prepare(history.values()[row], row, history.indices()));
    }
    return with(running);
  }

  void write(JsonOut out) throws IOException {
    out.put("name", name);
    out.put("scale", scale);
    out.put("adjusted", adjusted);
    out.put("weight", weight);
    path.process().write(out);
    path.write(out);
  }

  static ShortMember read(JsonFields fields) {
    double weight = StoredNumbers.number(fields, "weight");
    if (weight <= 0) {
      throw StoredNumbers.wrong("weight", "a number above 0");
    }
    return new ShortMember(
        fields.text("name"),
        fields.constant("scale", Scale.class),
        fields.flag("adjusted"),
        weight,
        ArimaPath.read(fields, ArimaProcess.read(fields)));
  }
}
