package org.lsar.core.amvar;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.GaussianOutlook;
import org.lsar.core.internal.prepare.ColumnWarnings;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/**
 * A multiscale vector autoregression: y<sub>t</sub> = Σ A<sub>k</sub> (y<sub>t−1</sub> + … +
 * y<sub>t−τ<sub>k</sub></sub>) / τ<sub>k</sub> + e<sub>t</sub>, where y holds the columns after
 * their logs and differences, less their means, and e has covariance Σ. It may carry the last rows
 * of a table, to forecast from. Immutable.
 */
public final class AmvarModel implements Forecaster {
  /**
   * One of the series.
   *
   * @param mean its μ, after the log and the differences
   */
  public record Column(String name, Preparation preparation, double mean) {
    /** Checks the mean. */
    public Column {
      if (!Double.isFinite(mean)) {
        throw new BadInputException(
            "A model needs finite means, but that of \"" + name + "\" is " + mean + ".");
      }
    }
  }

  private final List<Column> columns;
  private final int[] scales;
  private final double[][][] alpha;
  private final double[][] covariance;
  private final List<double[]> shocks;
  private final double[][] history;
  private final int memory;
  private final long observations;
  private final List<NaiveError> naiveErrors;

  private AmvarModel(
      List<Column> columns,
      int[] scales,
      double[][][] alpha,
      double[][] covariance,
      double[][] history,
      long observations,
      List<NaiveError> naiveErrors) {
    this.observations = observations;
    this.naiveErrors = naiveErrors;
    this.columns = columns;
    this.scales = scales;
    this.alpha = alpha;
    this.covariance = covariance;
    this.history = history;
    shocks = Shocks.of(covariance);
    memory =
        ScaleDesign.longest(scales)
            + columns.stream().mapToInt(column -> column.preparation().lostRows()).max().orElse(0);
  }

  /** A model with no history; see the accessors. */
  public static AmvarModel of(
      List<Column> columns, int[] scales, double[][][] alpha, double[][] covariance) {
    requireNames(columns.stream().map(Column::name).toList());
    int width = columns.size();
    for (int k = 0; k < scales.length; k++) {
      Limits.requireRange("scale", scales[k], 1, Limits.MAX_ORDER);
      if (k > 0 && scales[k] <= scales[k - 1]) {
        throw new BadInputException("The model's scales must be in increasing order.");
      }
    }
    if (alpha.length != scales.length) {
      throw new BadInputException(
          Text.format(
              "The model needs a coefficient matrix for each of its %d scales, but has %d.",
              scales.length, alpha.length));
    }
    return new AmvarModel(
        List.copyOf(columns),
        scales.clone(),
        Arrays.stream(alpha)
            .map(matrix -> Matrices.checked("coefficient matrices", matrix, width, width))
            .toArray(double[][][]::new),
        Matrices.checked("covariance", covariance, width, width),
        new double[width][0],
        0,
        List.of());
  }

  static void requireNames(List<String> names) {
    Limits.requireRange("number of columns", names.size(), 1, Amvar.MAX_COLUMNS);
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new BadInputException("Column \"" + name + "\" is given twice. Remove one.");
      }
    }
  }

  static void requireWidth(int expected, int actual) {
    if (expected != actual) {
      throw new BadInputException(
          Text.format(
              "The model has %s, but was given %d. Supply each of them, in order.",
              Text.count(expected, "column"), actual));
    }
  }

  /** This model with a stored {@link #history}. */
  public AmvarModel withHistory(double[][] newHistory) {
    double[][] checked = Matrices.checked("history", newHistory, columns.size(), memory);
    return new AmvarModel(columns, scales, alpha, covariance, checked, observations, naiveErrors);
  }

  /**
   * This model with stored facts of its training data.
   *
   * @param rows the complete rows before differences, on which any drifts rest; 0 if unknown
   * @param errors see {@link #naiveErrors}
   */
  public AmvarModel withTraining(long rows, List<NaiveError> errors) {
    if (!errors.isEmpty()) {
      requireWidth(columns.size(), errors.size());
    }
    return new AmvarModel(columns, scales, alpha, covariance, history, rows, List.copyOf(errors));
  }

  /**
   * This model, set to forecast after other rows of its columns, in the same order. Their
   * missing-value policy applies, but the logs and the differences are the model's.
   */
  public AmvarContinuation after(List<Series> series, Monitor monitor) {
    requireWidth(columns.size(), series.size());
    Continued next = continued(series, 0, monitor);
    return new AmvarContinuation(
        (AmvarModel) next.model(), next.trailingMissing(), next.warnings());
  }

  /**
   * Joint forecasts on the original scale, one for each column. Each interval allows for the errors
   * of all columns, assumes that they are Gaussian, and takes the coefficients as known. It allows
   * for the error of an estimated drift.
   *
   * @param level the coverage of each interval, such as 0.95
   */
  public List<Forecast> forecast(int horizon, double level) {
    return forecast(horizon, level, Monitor.NONE);
  }

  /** As {@link #forecast(int, double)}, with progress and cancellation. */
  public List<Forecast> forecast(int horizon, double level, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireFraction("confidence level", level);
    int width = columns.size();
    Limits.requireMemory(
        Text.format("A horizon of %d for %d columns", horizon, width),
        8.0 * Double.BYTES * horizon * width,
        "Lower it");
    JointRecursion path = JointRecursion.continuing(this);
    double[][] expected = new double[width][horizon];
    double[] row = new double[width];
    for (int step = 0; step < horizon; step++) {
      monitor.checkCancelled();
      for (int i = 0; i < width; i++) {
        row[i] = path.expected(i);
        expected[i][step] = row[i];
      }
      path.accept(row);
    }
    double[][] errors = Responses.standardErrors(this, horizon, monitor);
    return IntStream.range(0, width)
        .mapToObj(
            i ->
                ColumnWarnings.naming(
                    columns.get(i).name(),
                    () ->
                        Forecast.of(
                            expected[i], errors[i], columns.get(i).preparation().log(), level)))
        .toList();
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    return forecast(horizon, level, monitor);
  }

  @Override
  public List<Outlook> outlooks(int horizon, Covariates future, Monitor monitor) {
    List<Forecast> forecasts = forecast(horizon, 0.5, monitor);
    return IntStream.range(0, columns.size())
        .<Outlook>mapToObj(
            i ->
                new GaussianOutlook(
                    forecasts.get(i),
                    columns.get(i).preparation().log(),
                    random -> Responses.draw(this, i, horizon, random),
                    monitor))
        .toList();
  }

  @Override
  public AmvarPredictor rowPredictor(boolean continuing) {
    return continuing ? continuingPredictor() : predictor();
  }

  @Override
  public List<Preparation> preparations() {
    return columns.stream().map(Column::preparation).toList();
  }

  @Override
  public List<String> seriesNames() {
    return columns.stream().map(Column::name).toList();
  }

  @Override
  public long rowsToForget(double share, long limit) {
    return 0;
  }

  /** One-step predictions for a table of its own; the first {@link #memory} rows get none. */
  public AmvarPredictor predictor() {
    return new AmvarPredictor(this, JointRecursion.fresh(this));
  }

  /** One-step predictions for rows that directly follow the model's history. */
  public AmvarPredictor continuingPredictor() {
    return new AmvarPredictor(this, JointRecursion.continuing(this));
  }

  /** The series, in the order of all matrices and forecasts. */
  public List<Column> columns() {
    return columns;
  }

  /** The timescales τ in increasing order. */
  public int[] scales() {
    return scales.clone();
  }

  /**
   * The matrices A: entry [k][i][j] weighs the average of column j over scale k in the equation of
   * column i.
   */
  public double[][][] alpha() {
    return Matrices.copy(alpha);
  }

  /** Σ, the covariance of the one-step errors after the log: their products, averaged over rows. */
  public double[][] covariance() {
    return Matrices.copy(covariance);
  }

  @Override
  public int memory() {
    return memory;
  }

  /**
   * For each column its last {@link #memory} values, after the log and oldest first; none if there
   * is no history.
   */
  public double[][] history() {
    return Matrices.copy(history);
  }

  @Override
  public List<NaiveError> naiveErrors() {
    return naiveErrors;
  }

  /** The variance of a column's drift over that of the errors: 1 / n, or 0 if it has none. */
  double driftVariance(int column) {
    Preparation preparation = columns.get(column).preparation();
    long rows = observations - preparation.lostRows();
    return preparation.removeMean() && preparation.lostRows() > 0 && rows > 0 ? 1.0 / rows : 0;
  }

  double[][][] sharedAlpha() {
    return alpha;
  }

  List<double[]> shocks() {
    return shocks;
  }
}
