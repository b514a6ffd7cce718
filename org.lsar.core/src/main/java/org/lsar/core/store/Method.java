package org.lsar.core.store;

import com.google.gson.JsonParseException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.pipeline.AutoModel;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecaster;
import org.lsar.core.sarima.likelihood.SarimaModel;

/** The methods that a model file can name, and how the models of each are read. */
public enum Method {
  AR("AR", ModelKind.SERIES),
  LSAR("LSAR", ModelKind.SERIES),
  ROLLAGE("Rollage", ModelKind.SERIES),
  AMAR("AMAR", ModelKind.SERIES),
  ARMA("ARMA", ModelKind.SERIES),
  SARIMA("Seasonal ARIMA", SarimaModel::read),
  AUTO("Auto Forecast", AutoModel::read),
  AMVAR("AMVAR", ModelKind.VECTOR),
  REGRESSION("Regression", ModelKind.REGRESSION);

  private final String label;
  private final ModelKind kind;

  /** Reads what a {@link Storable} model has written; null if the store knows the model's form. */
  @SuppressWarnings("ImmutableEnumChecker") // It has no state.
  private final @Nullable Function<JsonFields, Forecaster> reader;

  Method(String label, ModelKind kind) {
    this.label = label;
    this.kind = kind;
    reader = null;
  }

  Method(String label, Function<JsonFields, Forecaster> reader) {
    this.label = label;
    this.reader = reader;
    kind = ModelKind.SERIES;
  }

  /** The name that users know. */
  public String label() {
    return label;
  }

  /** The name among options. */
  public String word() {
    return this == AR ? "exact" : Text.spelling(this);
  }

  /** The kind of model that it makes. */
  public ModelKind kind() {
    return kind;
  }

  /** Whether its models are of a class of their own. Only such models take regressors. */
  public boolean hasOwnModels() {
    return reader != null;
  }

  /** Reads a model of the method's own class. */
  Forecaster read(JsonFields model) {
    if (reader == null) {
      throw new JsonParseException("\"method\" does not suit \"model\"");
    }
    return reader.apply(model);
  }
}
