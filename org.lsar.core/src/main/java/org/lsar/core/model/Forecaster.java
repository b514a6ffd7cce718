package org.lsar.core.model;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/**
 * A fitted model of one series, or of several jointly, with the end of its history. Forecasts,
 * predictions, diagnostics and stored models rest on this interface alone. Implementations are
 * immutable.
 */
public interface Forecaster {
  /**
   * A model that has been given a history.
   *
   * @param model the same coefficients, ready to forecast after the last value of the history
   * @param trailingMissing the missing rows after that value; forecast step 1 is the first of them
   * @param warnings what was done about missing values
   */
  record Continued(Forecaster model, long trailingMissing, List<String> warnings) {}

  /** How each of the model's series is prepared. */
  List<Preparation> preparations();

  /** The names of a joint model's series; empty for a model of one series. */
  default List<String> seriesNames() {
    return List.of();
  }

  /** The naive error of each series in the training data; empty if that is unknown. */
  default List<NaiveError> naiveErrors() {
    return List.of();
  }

  /** The past rows that a prediction needs. */
  int memory();

  /**
   * The rows beyond the {@link #memory}, up to {@code limit}, after which less than a {@code share}
   * of a wrong start is left in the predictions.
   */
  long rowsToForget(double share, long limit);

  /**
   * Whether missing values widen the model's intervals as they should, as in a Kalman filter. Such
   * a model takes a history as it is, with no policy for its gaps.
   */
  default boolean handlesGaps() {
    return false;
  }

  /** One-step predictions of rows that directly follow the history, or else that start afresh. */
  RowPredictor rowPredictor(boolean continuing);

  /**
   * A forecast for each series, on the original scale.
   *
   * @param level the coverage of the intervals, such as 0.95
   * @param future the regressors and times of the steps, with step 1 in row 0
   */
  List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor);

  /**
   * For each series, the distribution whose central quantiles are the {@link #forecast}'s bounds.
   */
  default List<Outlook> outlooks(int horizon, Covariates future, Monitor monitor) {
    return Outlooks.of(this, horizon, future, monitor);
  }

  /** What the user should know about a {@link #forecast} with this horizon and this future. */
  default List<String> warnings(int horizon, Covariates future) {
    return List.of();
  }

  /**
   * Whether a blank cell of this regressor means 0, as in a flag that is 1 or empty. The jobs then
   * put 0 in the blank cells of future rows. A step that has no row stays unknown.
   */
  default boolean readsBlankAsZero(String regressor) {
    return false;
  }

  /**
   * This model, set to forecast after another history. The history's missing-value policy applies,
   * but the logs and the differences are the model's.
   *
   * @param history a column for each series; the first carries the covariates
   * @param steps 0 to start afresh, 1 if the first row directly follows the model's own history,
   *     and more if missing rows lie between them
   */
  default Continued continued(List<Series> history, long steps, Monitor monitor) {
    return Histories.continued(this, history, steps, monitor);
  }
}
