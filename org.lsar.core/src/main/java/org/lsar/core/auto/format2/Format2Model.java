package org.lsar.core.auto.format2;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Rows;
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.internal.estimate.StoredNaiveError;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.json.Storable;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.NaiveError;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/**
 * An Auto Forecast model of model file 2: a {@link LongModel}, a {@link ShortModel} or the mean of
 * both, held at 0 or above if the series was never negative. Immutable.
 */
public final class Format2Model extends RawForecaster implements Storable {
  /** The factor on the intervals of a mean of two forecasts, whose errors partly cancel. */
  private static final double JOINT_WIDTH = 0.93;

  private static final int WATCHED_ROWS = 28;

  private final List<Forecaster> parts;
  private final boolean floored;
  private final NaiveError naiveError;
  private final String description;

  /** The object that was read; null once further rows have moved the model on. */
  private final @Nullable String json;

  private Format2Model(JsonFields in) {
    parts = new ArrayList<>();
    StringJoiner names = new StringJoiner("; ");
    if (in.has("long")) {
      LongModel model = LongModel.read(in.object("long"));
      parts.add(model);
      names.add(model.describe());
    }
    if (in.has("short")) {
      ShortModel model = new ShortModel(in.object("short"));
      parts.add(model);
      names.add(model.describe());
    }
    if (parts.isEmpty()) {
      throw StoredNumbers.wrong("short", "a model, unless \"long\" does");
    }
    floored = in.flag("neverNegative");
    naiveError = StoredNaiveError.read(in);
    description = names.toString();
    json = in.toJson();
  }

  private Format2Model(Format2Model before, List<Forecaster> parts, boolean floored) {
    this.parts = parts;
    this.floored = floored;
    naiveError = before.naiveError;
    description = before.description;
    json = null;
  }

  /**
   * Reads the object {@code model} of a file.
   *
   * @throws com.google.gson.JsonParseException if a member is absent or does not fit the others
   */
  public static Format2Model read(JsonFields in) {
    return new Format2Model(in);
  }

  /** Writes what was read. A model that has since been given a history cannot be written. */
  @Override
  public void write(JsonOut out) throws IOException {
    if (json == null) {
      throw new IllegalStateException("A model of format 2 can be written only as it was read.");
    }
    out.putAll(json);
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public List<NaiveError> naiveErrors() {
    return List.of(naiveError);
  }

  @Override
  public int memory() {
    return parts.stream().mapToInt(Forecaster::memory).max().orElseThrow();
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Covariates future, Monitor monitor) {
    List<double[][]> each = new ArrayList<>();
    for (Forecaster part : parts) {
      Forecast own = part.forecast(horizon, level, future, monitor.silent()).get(0);
      each.add(new double[][] {own.lower(), own.mean(), own.upper()});
    }
    double[][] columns = new double[3][horizon];
    double narrowing = parts.size() == 1 ? 1 : JOINT_WIDTH;
    double floor = floored ? 0 : Double.NEGATIVE_INFINITY;
    for (int step = 0; step < horizon; step++) {
      Blend blend = new Blend();
      for (double[][] own : each) {
        blend.add(1, own[0][step], own[1][step], own[2][step]);
      }
      columns[0][step] = Math.max(floor, blend.mean() - narrowing * blend.below());
      columns[1][step] = Math.max(floor, blend.mean());
      columns[2][step] = columns[1][step] + narrowing * blend.above();
    }
    monitor.progress(1);
    return List.of(Forecast.between(columns[0], columns[1], columns[2], level));
  }

  @Override
  public Continued continued(List<Series> history, long steps, Monitor monitor) {
    List<Continued> each = new ArrayList<>();
    for (Forecaster part : parts) {
      double done = each.size();
      each.add(
          part.continued(
              history, steps, monitor.part(done / parts.size(), (done + 1) / parts.size())));
    }
    Series series = history.get(0);
    List<String> warnings = new ArrayList<>();
    each.forEach(part -> warnings.addAll(part.warnings()));
    if (strays(series, steps, monitor.silent())) {
      warnings.add(
          "The latest rows do not behave like those that the model was fitted on, so its forecasts and intervals may be far off. Fit it again on the new rows.");
    }
    boolean stillFloored = floored && Scan.next(series.values(), 0, value -> value < 0) < 0;
    return new Continued(
        new Format2Model(this, each.stream().map(Continued::model).toList(), stillFloored),
        each.get(0).trailingMissing(),
        List.copyOf(warnings));
  }

  /** Whether the last one-step errors are far above the naive error, or closed rows have sales. */
  private boolean strays(Series series, long steps, Monitor monitor) {
    long end = Scan.previous(series.values(), series.values().size(), Scan::isPresent) + 1;
    long start = Math.max(0, end - WATCHED_ROWS - 6L * memory());
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    long[] reopened = {0};
    OneStep.run(
        this,
        List.of(series.slice(start, end)),
        start == 0 ? steps : 0,
        monitor,
        (row, column, value, prediction, innovation) -> {
          if (start + row >= end - WATCHED_ROWS && !Double.isNaN(value - prediction)) {
            errors.accept(Math.abs(value - prediction));
            reopened[0] += prediction == 0 && value > 3 * naiveError.mean() ? 1 : 0;
          }
        });
    return (errors.getCount() >= 3 && errors.getAverage() > 3 * naiveError.mean())
        || reopened[0] >= 2;
  }

  @Override
  public RowPredictor rowPredictor(boolean continuing) {
    List<RowPredictor> each = parts.stream().map(part -> part.rowPredictor(continuing)).toList();
    return new Rows() {
      private boolean neverNegative = floored;

      @Override
      public void next(double[] row, @Nullable LocalDateTime time) {
        Blend blend = new Blend();
        boolean oneStep = false;
        for (RowPredictor predictor : each) {
          predictor.next(row, time);
          blend.add(1, predictor.prediction(0));
          oneStep |= !Double.isNaN(predictor.innovation(0));
        }
        prediction = neverNegative ? Math.max(0, blend.mean()) : blend.mean();
        neverNegative &= !(row[0] < 0);
        innovation = oneStep ? row[0] - prediction : Double.NaN;
      }

      @Override
      public Forecaster model() {
        return new Format2Model(
            Format2Model.this, each.stream().map(RowPredictor::model).toList(), neverNegative);
      }
    };
  }
}
