package org.lsar.core.store;

import java.io.IOException;
import java.util.List;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Forecaster;

/** The model of one series whose class writes and reads it, as its {@link Method} says. */
final class StoredFilter extends StoredForecaster {
  private final Method method;
  private final Forecaster model;
  private final Estimate.Counts counts;
  private final int horizon;

  StoredFilter(Method method, Forecaster model, Estimate.Counts counts, int horizon) {
    this.horizon = horizon;
    this.method = method;
    this.model = model;
    this.counts = counts;
  }

  @Override
  public Forecaster model() {
    return model;
  }

  @Override
  public Estimate.Counts counts() {
    return counts;
  }

  @Override
  public int horizon() {
    return horizon;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.SERIES;
  }

  @Override
  boolean suits(List<String> columns) {
    return columns.size() == 1;
  }

  @Override
  String describe() {
    return ((Storable) model).describe();
  }

  @Override
  int version() {
    return ((Storable) model).version();
  }

  @Override
  void write(JsonOut out) throws IOException {
    out.put("method", method);
    out.object("model", () -> ((Storable) model).write(out));
    writeCounts(out, counts);
    if (horizon > 0) {
      out.put("horizon", horizon);
    }
  }

  static StoredFilter read(JsonFields in) {
    Method method = in.constant("method", Method.class);
    int horizon =
        in.has("horizon")
            ? Limits.requireRange("horizon", in.integer("horizon"), 1, Limits.MAX_HORIZON)
            : 0;
    return new StoredFilter(method, method.read(in.object("model")), readCounts(in), horizon);
  }
}
