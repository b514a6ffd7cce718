package org.lsar.core.internal.json;

import java.io.IOException;

/** A model that writes itself to a model file. Its class reads it back from {@link JsonFields}. */
public interface Storable {
  /** Writes the members of the model's object. */
  void write(JsonOut out) throws IOException;

  /** A few words on the model, such as "ARIMA(0,1,1)(0,1,1)[12]". */
  String describe();

  /** The oldest version of the model file that can express what {@link #write} writes. */
  default int version() {
    return 2;
  }
}
