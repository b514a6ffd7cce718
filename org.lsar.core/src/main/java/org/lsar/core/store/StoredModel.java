package org.lsar.core.store;

import java.io.IOException;
import java.util.List;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.model.Estimate;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;

/** A fitted model of one of the {@link ModelKind}s. */
public abstract sealed class StoredModel permits StoredForecaster, StoredRegression {

  /** What the model predicts. */
  public abstract ModelKind kind();

  /** Whether it can be a model of the named columns. */
  abstract boolean suits(List<String> columns);

  /** A few words on its size, such as "order 3". */
  abstract String describe();

  abstract void write(JsonOut out) throws IOException;

  /** The oldest version of the file format that can express it. */
  int version() {
    return 1;
  }

  /** This model with another policy for missing values, if it has one. */
  StoredModel withMissing(MissingPolicy policy) {
    return this;
  }

  /** Reads the model that an entry holds under the name of its kind. */
  static StoredModel read(JsonFields entry) {
    if (entry.has("vector")) {
      return StoredVector.read(entry.object("vector"));
    }
    if (entry.has("regression")) {
      return StoredRegression.read(entry.object("regression"));
    }
    JsonFields series = entry.object("series");
    return series.has("model") ? StoredFilter.read(series) : StoredSeries.read(series);
  }

  static void writePreparation(JsonOut out, Preparation preparation) throws IOException {
    out.object(
        "preparation",
        () -> {
          out.put("missing", preparation.missing());
          out.put("log", preparation.log());
          out.put("differences", preparation.differences());
          out.put("season", preparation.season());
          out.put("removeMean", preparation.removeMean());
        });
  }

  static void writeCounts(JsonOut out, Estimate.Counts counts) throws IOException {
    out.put("observations", counts.observations());
    out.put("rows", counts.rows());
    out.put("parameters", counts.parameters());
    out.put("trailingMissing", counts.trailingMissing());
  }

  static Estimate.Counts readCounts(JsonFields model) {
    return new Estimate.Counts(
        model.count("observations"),
        model.count("rows"),
        model.integer("parameters"),
        model.count("trailingMissing"));
  }

  static Preparation readPreparation(JsonFields model) {
    JsonFields preparation = model.object("preparation");
    return new Preparation(
        preparation.constant("missing", MissingPolicy.class),
        preparation.flag("log"),
        preparation.integer("differences"),
        preparation.integer("season"),
        preparation.flag("removeMean"));
  }
}
