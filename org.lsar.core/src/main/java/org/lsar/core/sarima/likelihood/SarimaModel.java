package org.lsar.core.sarima.likelihood;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.GaussianOutlook;
import org.lsar.core.internal.estimate.StoredNaiveError;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.model.Outlook;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.sarima.likelihood.SarimaTerms.Part;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/** A regression with seasonal ARIMA errors, with the state after its history. Immutable. */
public final class SarimaModel implements Forecaster, Storable {
  private static final List<String> TERM_KEYS = List.of("ar", "ma", "seasonalAr", "seasonalMa");

  private final SarimaTerms terms;
  private final boolean log;
  private final List<String> names;
  private final double[] slopes;
  private final ArimaPath path;
  private final NaiveError naiveError;

  private SarimaModel(
      SarimaTerms terms,
      boolean log,
      List<String> names,
      double[] slopes,
      ArimaPath path,
      NaiveError naiveError) {
    this.naiveError = naiveError;
    this.terms = terms;
    this.log = log;
    this.names = names;
    this.slopes = slopes;
    this.path = path;
  }

  /** The model of an estimate, after the sample that was taken from a series. */
  public static SarimaModel of(
      SarimaEstimate estimate, Sample sample, Series series, Monitor monitor) {
    List<String> names = series.covariates().names();
    double[] regression = estimate.value().regression();
    double[] slopes =
        Arrays.copyOfRange(regression, regression.length - names.size(), regression.length);
    ArimaPath path = ArimaPath.of(estimate);
    for (int row = 0; row < sample.size(); row++) {
      if (row % 256 == 0) {
        monitor.checkCancelled();
      }
      double effect = 0;
      for (int j = 0; j < slopes.length; j++) {
        effect += slopes[j] * sample.regressors().get(j)[row];
      }
      path.accept(sample.values()[row] - effect);
    }
    return new SarimaModel(
        estimate.terms(),
        series.preparation().log(),
        names,
        slopes,
        path,
        NaiveError.of(series, monitor.silent()));
  }

  public SarimaTerms terms() {
    return terms;
  }

  /** The names of the regressors, in the order in which a predictor's row holds them. */
  public List<String> regressors() {
    return names;
  }

  /** The coefficients of the regressors. */
  public double[] slopes() {
    return slopes.clone();
  }

  /** The mean of the errors after their differences. */
  public double mean() {
    return path.mean();
  }

  public double sigma2() {
    return path.sigma2();
  }

  @Override
  public List<Preparation> preparations() {
    SarimaOrders orders = terms.orders();
    int season = orders.seasonalDifferences() > 0 ? orders.period() : 0;
    return List.of(
        new Preparation(MissingPolicy.SPLIT, log, orders.differences(), season, orders.constant()));
  }

  @Override
  public List<NaiveError> naiveErrors() {
    return List.of(naiveError);
  }

  @Override
  public int memory() {
    return terms.orders().lostRows();
  }

  /** None: the filter is exact from its first prediction. */
  @Override
  public long rowsToForget(double share, long limit) {
    return 0;
  }

  @Override
  public boolean handlesGaps() {
    return true;
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    return new Rows(continuing ? path.copy() : path.fresh());
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory(
        "A horizon of " + horizon, (10.0 + names.size()) * Double.BYTES * horizon, "Lower it");
    List<double[]> regressors = Regressors.future(names, future, horizon);
    double[] expected = path.forecasts(horizon);
    for (int j = 0; j < slopes.length; j++) {
      Kernels.addScaled(expected, slopes[j], regressors.get(j), horizon);
    }
    double[] errors = path.standardErrors(horizon, monitor);
    for (int step = 0; step < horizon; step++) {
      if (Double.isNaN(errors[step])) {
        throw new BadInputException(
            Text.format(
                "The history does not determine forecast step %d: %s needs %s, with one at each"
                    + " place in the season. Supply more rows, or use fewer differences.",
                step + 1, describe(), Text.count(memory(), "value")));
      }
    }
    monitor.progress(1);
    return List.of(Forecast.of(expected, errors, log, level));
  }

  @Override
  public List<Outlook> outlooks(int horizon, Covariates future, Monitor monitor) {
    Forecast forecast = forecast(horizon, 0.5, future, monitor).get(0);
    return List.of(
        new GaussianOutlook(forecast, log, random -> path.errors(horizon, random), monitor));
  }

  @Override
  public String describe() {
    return terms.orders().name();
  }

  @Override
  public void write(JsonOut out) throws IOException {
    SarimaOrders orders = terms.orders();
    out.put("log", log);
    out.put("period", orders.period());
    out.put("differences", orders.differences());
    out.put("seasonalDifferences", orders.seasonalDifferences());
    out.put("constant", orders.constant());
    for (int i = 0; i < TERM_KEYS.size(); i++) {
      out.put(TERM_KEYS.get(i), terms.of(Part.values()[i]));
    }
    out.put("regressors", names);
    out.put("regressorCoefficients", slopes);
    StoredNaiveError.write(out, naiveError);
    path.write(out);
  }

  /** Reads what {@link #write} wrote. */
  public static SarimaModel read(JsonFields fields) {
    List<double[]> parts =
        TERM_KEYS.stream().map(key -> StoredNumbers.numbers(fields, key)).toList();
    int period = Limits.requireRange("period", fields.integer("period"), 1, Limits.MAX_SEASON);
    int differences =
        Limits.requireRange(
            "number of differences", fields.integer("differences"), 0, Limits.MAX_DIFFERENCES);
    SarimaOrders orders =
        SarimaOrders.differenced(
                differences, fields.integer("seasonalDifferences"), period, fields.flag("constant"))
            .withTerms(parts.stream().mapToInt(part -> part.length).toArray());
    SarimaTerms terms =
        new SarimaTerms(orders, parts.stream().flatMapToDouble(Arrays::stream).toArray());
    List<String> names = fields.texts("regressors");
    return new SarimaModel(
        terms,
        fields.flag("log"),
        names,
        StoredNumbers.numbers(fields, "regressorCoefficients", names.size()),
        ArimaPath.read(
            fields,
            terms
                .process()
                .orElseThrow(() -> StoredNumbers.wrong("ar", "a stationary autoregression"))),
        StoredNaiveError.read(fields));
  }

  private final class Rows implements RowPredictor {
    private final ArimaPath running;
    private boolean afterGap;
    private double prediction = Double.NaN;
    private double innovation = Double.NaN;

    Rows(ArimaPath running) {
      this.running = running;
    }

    @Override
    public void next(double[] row, @Nullable LocalDateTime time) {
      Regressors.checkRow(row, names, log);
      double effect = 0;
      for (int j = 0; j < slopes.length; j++) {
        effect += slopes[j] * row[j + 1];
      }
      double expected = running.prediction();
      double rest = (log ? Math.log(row[0]) : row[0]) - effect;
      double original = log ? Math.exp(expected + effect) : expected + effect;
      prediction = Double.isFinite(original) ? original : Double.NaN;
      innovation = afterGap ? Double.NaN : rest - expected;
      afterGap = Double.isNaN(rest);
      running.accept(rest);
    }

    @Override
    public double prediction(int series) {
      return prediction;
    }

    @Override
    public double innovation(int series) {
      return innovation;
    }

    @Override
    public Forecaster model() {
      return new SarimaModel(terms, log, names, slopes, running.copy(), naiveError);
    }
  }
}
