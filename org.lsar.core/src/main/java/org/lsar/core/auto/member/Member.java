package org.lsar.core.auto.member;

import java.io.IOException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Scale;

/**
 * A fitted model of the remainder: the series on its scale, less the terms' effects and its breaks.
 * It holds no rows. Implementations are immutable.
 */
public interface Member {
  String name();

  /** The past rows that a prediction reads directly. */
  int memory();

  /** Starts along a remainder whose first rows lie at about this level. */
  Run start(double level);

  /** Writes its "type", and what {@link #read} needs for that. */
  void write(JsonOut out) throws IOException;

  static Member read(JsonFields in, Scale scale) {
    return switch (in.text("type")) {
      case Arima.TYPE -> Arima.read(in, scale);
      case Autoregression.TYPE -> Autoregression.read(in);
      default -> throw StoredNumbers.wrong("type", "a known member");
    };
  }

  /** A member on its way along the rows. Not thread-safe. */
  interface Run {
    /** Takes the next row, which is NaN if it is missing. */
    void accept(double value);

    /** The next row; NaN if the rows so far do not determine it. */
    double prediction();

    double[] forecasts(int horizon, Monitor monitor);

    /**
     * The variances of their errors, in units of that of one step; NaN where there is no forecast.
     */
    double[] growth(int horizon, Monitor monitor);
  }
}
