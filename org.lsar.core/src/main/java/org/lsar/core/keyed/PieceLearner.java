package org.lsar.core.keyed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.internal.lag.OrderLimit;
import org.lsar.core.job.AutocorrelationJob;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.ForecastOption;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Learners;
import org.lsar.core.job.Planning;
import org.lsar.core.job.Recipe;
import org.lsar.core.job.Registration;
import org.lsar.core.job.Result;
import org.lsar.core.job.report.FitReport;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Fitter;
import org.lsar.core.model.LagAccumulator;
import org.lsar.core.model.Partials;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.pacf.Correlogram;
import org.lsar.core.pacf.PacfMethod;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.StoredForecaster;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.time.Grid;
import org.lsar.core.time.GridWalk;
import org.lsar.core.time.Time;

/**
 * Fits one series that is too long for a machine. The host cuts it into ranges of time, fills a
 * {@link DatedPiece} from each, and combines them in order. Immutable.
 *
 * <pre>{@code
 * DatedPiece first = learner.start(earliestTimes, lastTime, rows);
 * DatedPiece second = first.empty();
 * ... first.accept(time, value) ... second.accept(time, value) ...
 * var tables = learner.finish(first.combine(second), monitor);
 * }</pre>
 */
public final class PieceLearner {
  /** AMAR searches up to the root of the number of rows by default, and no further than this. */
  private static final int AMAR_LAGS = 500;

  /** Reports on the whole series. Rows that a report cannot hold go straight to the tables. */
  private interface Analysis {
    void run(DatedPiece whole, GroupReport report, PlainTables tables, Monitor monitor);
  }

  private final SeriesColumns columns;
  private final Preparation preparation;
  private final OptionalInt lags;
  private final boolean multiscale;
  private final Map<Output, List<Column>> outputs;
  private final Map<String, List<Field>> tables;
  private final Analysis analysis;

  private PieceLearner(
      SeriesColumns columns,
      NamedOptions options,
      @Nullable Method method,
      Map<Output, List<Column>> outputs,
      Analysis analysis) {
    if (!columns.keys().isEmpty() || !columns.regressors().isEmpty()) {
      throw new BadInputException(
          "One series in pieces has no groups and no regressors. Leave them out, or fit by group.");
    }
    this.columns = columns;
    this.outputs = outputs;
    this.analysis = analysis;
    preparation = Learners.preparation(options);
    lags = givenLags(options);
    multiscale = method == Method.AMAR;
    tables = PlainTables.layout(outputs, method == null ? null : List.of());
  }

  /**
   * The learner of {@code lsar fit}, for the methods exact, rollage and amar. Its tables are
   * "summary", "forecast", "model" as for a {@link GroupLearner}, and the learner's own.
   *
   * @throws BadInputException if an option is unknown, wrong or without effect
   */
  public static PieceLearner of(SeriesColumns columns, Map<String, String> options) {
    NamedOptions given = new NamedOptions(options);
    Recipe recipe = Recipe.read(given);
    Method method = recipe.method();
    if (!List.of(Method.AR, Method.ROLLAGE, Method.AMAR).contains(method)) {
      throw new BadInputException(
          "--method "
              + method.word()
              + " needs a whole series on one machine. Choose exact, rollage or amar.");
    }
    Planning planning = given.planning(columns);
    ForecastJob forecast = ForecastOption.job(given, planning);
    given.requireAllRead(method.word());
    FittingJob job = FittingJob.of(recipe);
    ModelSpec spec = job.modelSpec(columns.spec());
    Map<Output, List<Column>> outputs = new LinkedHashMap<>(job.columns(spec.input()));
    forecast.columns(spec, null).forEach(outputs::putIfAbsent);
    Fitter<?> learner = recipe.learner();
    return new PieceLearner(
        columns,
        given,
        method,
        outputs,
        (whole, report, tables, monitor) -> {
          Fitted fit = fit(learner, whole.sums(), monitor.part(0, 0.9));
          report.summary(
              spec.method().label(), report(Registration.of(method).report(), fit, report));
          GroupModel model =
              new GroupModel(StoredForecaster.of(spec.method(), fit), whole.end(), GroupKey.NONE);
          ModelSet models = new ModelSet(spec, List.of(model), List.of());
          Result ahead = forecast.run(models, null, monitor.part(0.9, 1));
          report.warn(fit.warnings()).warn(ahead.warnings());
          tables.add(Output.FORECAST, ahead.table(Output.FORECAST));
          if (planning.hasTotals()) {
            tables.add(Output.TOTALS, ahead.table(Output.TOTALS));
          }
          tables.addModel(models);
        });
  }

  private static Fitted fit(Fitter<?> learner, LagAccumulator sums, Monitor monitor) {
    if (learner instanceof Rollage rollage) {
      return rollage.fit(sums, monitor);
    }
    return learner instanceof Amar amar
        ? amar.fit(sums, monitor)
        : ((Ar) learner).fit(sums, monitor);
  }

  @SuppressWarnings("unchecked") // The fit is that of the learner that was registered with it.
  private static <F extends Fitted> Supplier<List<@Nullable Object>> report(
      FitReport<F> own, Fitted fit, GroupReport report) {
    return own.report((F) fit, report);
  }

  /**
   * The analysis of {@code lsar pacf}, for the methods ols and yule-walker. Its tables are
   * "correlations" and "summary".
   *
   * @throws BadInputException if an option is unknown, wrong or without effect
   */
  public static PieceLearner ofPacf(SeriesColumns columns, Map<String, String> options) {
    NamedOptions given = new NamedOptions(options);
    String method = given.word(LearnerOption.METHOD, "ols", "yule-walker");
    Autocorrelation usual =
        given.has(LearnerOption.MAX_ORDER)
            ? Autocorrelation.withMaxLag(given.integer(LearnerOption.MAX_ORDER))
            : Autocorrelation.withDefaultLags();
    Autocorrelation pacf =
        (method.equals("ols") ? usual : usual.withMethod(PacfMethod.YULE_WALKER))
            .withRule(Learners.rule(given));
    AutocorrelationJob job = new AutocorrelationJob(pacf, Learners.preparation(given));
    given.requireAllRead(method);
    return new PieceLearner(
        columns,
        given,
        null,
        job.columns(columns.spec()),
        (whole, report, tables, monitor) -> report(pacf.compute(whole.sums(), monitor), report));
  }

  private static void report(Correlogram result, GroupReport report) {
    Partials partials = result.partials();
    double[] acf = result.acf();
    double[] acfBands = result.acfBands();
    double[] pacf = partials.values();
    double[] bands = partials.bands();
    TableRows rows =
        new TableRows(
            pacf.length,
            i ->
                TableRows.cells(
                    i + 1,
                    acf[i + 1],
                    acfBands[i + 1],
                    pacf[i],
                    bands[i],
                    Math.abs(pacf[i]) > bands[i]));
    report
        .warn(result.warnings())
        .summary(
            TableRows.cells(result.observations(), partials.maxLag(), partials.suggestedOrder()))
        .table(Output.CORRELATIONS, () -> rows);
  }

  private static OptionalInt givenLags(NamedOptions options) {
    for (LearnerOption option :
        List.of(LearnerOption.SCALES, LearnerOption.ORDER, LearnerOption.MAX_ORDER)) {
      if (options.has(option)) {
        return Arrays.stream(options.integers(option)).map(lag -> Math.max(1, lag)).max();
      }
    }
    return OptionalInt.empty();
  }

  /** The columns of each table, by its name. */
  public Map<String, List<Field>> tables() {
    return tables;
  }

  /**
   * Finds the step of the times, and returns a piece of no rows. If more times are absent than
   * present, or many rows stand between the steps, the rows will be treated as evenly spaced.
   *
   * @param earliest the first times of the series, oldest first: all, or some thousands
   * @param last its last time
   * @param rows its number of rows
   */
  public DatedPiece start(List<Object> earliest, Object last, long rows) {
    if (earliest.isEmpty()) {
      throw new BadInputException("The table has no rows. Supply a table with data.");
    }
    Grid sample = Grid.of(earliest.stream().map(Time::of).toList());
    GridWalk ends = new GridWalk(sample.spacing());
    long places = ends.add(earliest.get(0)) + ends.add(last) + 2;
    long strays = (long) ((double) sample.strays() / sample.rows() * rows);
    Grid expected = new Grid(sample.spacing(), rows, Math.max(0, places - rows), strays, -1);
    boolean gapsOpen = expected.isRegular();
    List<Double> periods = expected.periods(gapsOpen);
    int usual = OrderLimit.largestDefault(preparation, periods);
    int scales = multiscale ? (int) Math.min(AMAR_LAGS, Math.sqrt((double) rows)) : 0;
    LagAccumulator sums =
        LagAccumulator.withMaxLag(lags.orElse(Math.max(usual, scales)), preparation, periods);
    return new DatedPiece(columns, sample.spacing(), gapsOpen, sums);
  }

  /**
   * The rows of each table, from the piece that holds the whole series.
   *
   * @throws BadInputException if a time is repeated, or the series does not suit the options
   */
  public Map<String, List<List<@Nullable Object>>> finish(DatedPiece whole, Monitor monitor) {
    PlainTables result = new PlainTables(tables, List.of());
    GroupReport report = new GroupReport().warn(whole.warnings());
    analysis.run(whole, report, result, monitor);
    outputs.forEach(
        (output, own) -> {
          if (output != Output.SUMMARY) {
            result.add(output, TableRows.stack(own, 1, block -> report.rows(output)));
          }
        });
    List<@Nullable Object> summary = new ArrayList<>(report.rows(Output.SUMMARY).row().apply(0));
    summary.replaceAll(cell -> cell instanceof Double number && number.isNaN() ? null : cell);
    result.addSummary(summary, report.warnings(), null);
    return result.rows();
  }
}
