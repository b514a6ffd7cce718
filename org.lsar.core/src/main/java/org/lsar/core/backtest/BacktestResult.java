package org.lsar.core.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lsar.core.model.Forecast;

/** How a learner and the naive forecasts did on one series. Immutable. */
public final class BacktestResult {
  private final List<Origin> origins;
  private final int season;
  private final List<String> warnings;

  BacktestResult(List<Origin> origins, int season, List<String> warnings) {
    this.origins = List.copyOf(origins);
    this.season = season;
    this.warnings = List.copyOf(warnings);
  }

  /** For each origin, oldest first, the number of rows that were known. */
  public long[] origins() {
    return origins.stream().mapToLong(Origin::rows).toArray();
  }

  /** The learner's forecast from the origin with an index in {@link #origins}. */
  public Forecast forecast(int origin) {
    return forecast(origin, Contestant.MODEL);
  }

  /** A contestant's forecast from the origin with an index in {@link #origins}. */
  public Forecast forecast(int origin, Contestant contestant) {
    return Objects.requireNonNull(origins.get(origin).forecasts().get(contestant)).forecast();
  }

  /** The errors at each step from 1, over all origins. */
  public List<Errors> errorsByStep(Contestant contestant) {
    Errors[] sums = origins.get(0).errors(contestant);
    for (Origin origin : origins.subList(1, origins.size())) {
      Errors[] errors = origin.errors(contestant);
      Arrays.setAll(sums, step -> sums[step].plus(errors[step]));
    }
    return List.of(sums);
  }

  /** The errors over all steps and origins. */
  public Errors errors(Contestant contestant) {
    return errorsByStep(contestant).stream().reduce(Errors.NONE, Errors::plus);
  }

  /** The rows of the season that the seasonal naive forecast and the MASE use; 1 for none. */
  public int season() {
    return season;
  }

  /** What the user should know about the trials. */
  public List<String> warnings() {
    return warnings;
  }
}
