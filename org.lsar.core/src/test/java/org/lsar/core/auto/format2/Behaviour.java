package org.lsar.core.auto.format2;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Series;

/**
 * What a model makes of a {@link RecordedSeries} and of changed copies of it. The recorded files
 * hold what this class saw of release 1.1.0, so its trials never change either.
 */
final class Behaviour {
  private static final int HORIZON = 40;
  private static final double LEVEL = 0.9;

  /** A row's new value, given how many rows from the end of the history it stands. */
  private interface Change {
    double at(int back, double value);
  }

  private final Forecaster model;
  private final Series series;
  private final JsonObject seen = new JsonObject();

  private Behaviour(Forecaster model, Series series) {
    this.model = model;
    this.series = series;
  }

  /** The forecasts, one-step predictions, warnings and refusals of each trial. */
  static JsonObject of(Forecaster model, Series series, int fitted) {
    Behaviour trials = new Behaviour(model, series);
    int end = fitted + 60;
    Change none = (back, value) -> value;
    Change disturbed =
        (back, value) ->
            back == 31 || back == 32 || back == 50
                ? Double.NaN
                : value * (back == 42 ? 6 : back <= 18 ? 1.9 : 1);
    trials.seen.addProperty("memory", model.memory());
    trials.seen.add("after training", trials.forecast(model, fitted));
    trials.run("following", fitted, end, 1, none);
    trials.run("following a gap", fitted + 3, end, 4, none);
    trials.run("following, disturbed", fitted, end, 1, disturbed);
    trials.run("following, ending", fitted, end, 1, (back, value) -> back <= 30 ? 0 : value);
    trials.run("following, negative", fitted, end, 1, (back, value) -> value - 4 * (60 - back));
    trials.run("following, reopened", fitted, end, 1, (back, value) -> value == 0 ? 200 : value);
    trials.run("fresh, disturbed", 0, end, 0, disturbed);
    trials.run("fresh, elsewhere in the cycle", 3, fitted + 341, 0, none);
    trials.run(
        "fresh, last spike",
        1,
        end,
        0,
        (back, value) -> back > 2 ? value : back == 2 ? 5 * value : Double.NaN);
    trials.run(
        "fresh, fading crisis",
        0,
        end,
        0,
        (back, value) -> back <= 9 ? value * (1 - back / 11.0) : value);
    trials.run(
        "fresh, launched",
        0,
        end,
        0,
        (back, value) -> back > end - 9 ? 0 : back == end - 9 ? 9 * value : value);
    trials.run(
        "fresh, early spike", 0, end, 0, (back, value) -> back >= end - 1 ? 6 * value : value);
    trials.run("fresh, early gap", 2, end, 0, (back, value) -> back > end - 6 ? Double.NaN : value);
    trials.run("fresh, short", 2, 17, 0, none);
    trials.run("fresh, two rows", 4, 6, 0, none);
    return trials.seen;
  }

  private void run(String name, int from, int to, long steps, Change change) {
    double[] values = series.values().copy(from, to - from);
    Arrays.setAll(values, row -> change.at(values.length - row, values[row]));
    Series history = Series.of(values).withCovariates(series.covariates().from(from));
    JsonObject trial = new JsonObject();
    seen.add(name, trial);
    double[][] oneStep = new double[2][values.length];
    OneStep.run(
        model,
        List.of(history),
        steps,
        Monitor.NONE,
        (row, column, value, prediction, innovation) -> {
          oneStep[0][(int) row] = prediction;
          oneStep[1][(int) row] = innovation;
        });
    trial.add("predictions", digest(oneStep[0]));
    trial.add("innovations", digest(oneStep[1]));
    try {
      Forecaster.Continued next = model.continued(List.of(history), steps, Monitor.NONE);
      trial.addProperty("missing", next.trailingMissing());
      trial.addProperty("warnings", String.join(" ", next.warnings()));
      trial.add("forecast", forecast(next.model(), to - next.trailingMissing()));
    } catch (BadInputException e) {
      trial.addProperty("refusal", e.getMessage());
    }
  }

  /** The digests of the lower bounds, the forecasts and the upper bounds. */
  private JsonArray forecast(Forecaster from, long row) {
    Forecast forecast =
        from.forecast(HORIZON, LEVEL, series.covariates().from(row), Monitor.NONE).get(0);
    JsonArray numbers = digest(forecast.lower());
    numbers.addAll(digest(forecast.mean()));
    numbers.addAll(digest(forecast.upper()));
    return numbers;
  }

  /**
   * How many of the numbers are not NaN, the first and the last of those, and a mean of them all
   * whose weights rise with the row, so that any change of a number or of its place shows.
   */
  private static JsonArray digest(double[] numbers) {
    int[] rows =
        IntStream.range(0, numbers.length).filter(row -> !Double.isNaN(numbers[row])).toArray();
    JsonArray digest = new JsonArray();
    digest.add(rows.length);
    if (rows.length > 0) {
      double sum = 0;
      for (int row : rows) {
        sum += (1 + (double) row / numbers.length) * numbers[row];
      }
      digest.add(numbers[rows[0]]);
      digest.add(numbers[rows[rows.length - 1]]);
      digest.add(sum / rows.length);
    }
    return digest;
  }
}
