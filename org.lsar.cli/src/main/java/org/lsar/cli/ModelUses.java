package org.lsar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.csv.Dialect;
import org.lsar.cli.csv.Request;
import org.lsar.cli.csv.Request.Fallback;
import org.lsar.core.BadInputException;
import org.lsar.core.diagnostics.Diagnostics.Relation;
import org.lsar.core.job.DiagnosticsJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.GroupResult;
import org.lsar.core.job.Input;
import org.lsar.core.job.ModelJob;
import org.lsar.core.job.PredictorJob;
import org.lsar.core.job.RegressionPredictorJob;
import org.lsar.core.job.Result;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.store.StoredForecaster;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TimeColumn;

/** The commands that apply a saved model. */
final class ModelUses {

  private final Invocation invocation;
  private final Arguments args;
  private final ModelSet models;

  ModelUses(Invocation invocation) throws IOException {
    this.invocation = invocation;
    args = invocation.arguments();
    String name = args.operands().get(0);
    ModelSet saved =
        name.equals("-") ? ModelSet.read(invocation.in()) : ModelSet.load(Path.of(name));
    boolean overridden = args.operands().size() > 1 && args.has(Flag.MISSING);
    models = overridden ? saved.withMissing(args.choice(Flag.MISSING, MissingPolicy.AUTO)) : saved;
    for (Flag flag : List.of(Flag.LOG, Flag.DIFFERENCE, Flag.SEASON)) {
      if (args.has(flag)) {
        args.warn(flag + " was ignored, since a model brings its own log and differences.");
      }
    }
  }

  void forecast() throws IOException {
    InputSpec columns = models.spec().input();
    Forecasting forecasting = new Forecasting(invocation);
    if (args.has(Flag.FORECAST_REGRESSORS) && columns.regressors().isEmpty()) {
      throw new BadInputException("The model has no regressors. Leave --forecast-regressors out.");
    }
    try (Input future = Reading.future(invocation, columns, Reading.dialect(args))) {
      forecast(
          forecasting.job(columns, future),
          forecasting.tables(List.of(Output.FORECAST, Output.SUMMARY)));
    }
  }

  private void forecast(ModelJob job, List<Output> tables) throws IOException {
    Keys keys =
        (json, group) -> {
          json.put("n", historySize(group));
          Keys.forecast(json, group);
        };
    if (args.operands().size() > 1) {
      apply(job, tables, keys, "Forecast");
      return;
    }
    Delivery delivery = new Delivery(invocation, tables);
    args.settleUnread("without a FILE of new history");
    Result result = job.run(models, null, invocation.progress().stage("Forecasting"));
    long rows =
        result.groups().stream()
            .filter(group -> group.error().isEmpty())
            .mapToLong(this::historySize)
            .sum();

    delivery.deliver(
        new Outcome(title("Forecast"), result, keys, rows, models.spec().input(), null, null));
  }

  /** The values that the model was fitted on, or the rows of a new history up to its last value. */
  private long historySize(GroupResult group) {
    if (args.operands().size() == 1
        && models.modelFor(group.key()).model() instanceof StoredForecaster series
        && series.kind() == ModelKind.SERIES) {
      return series.counts().observations();
    }
    SeriesEnd end = group.detail(ForecastJob.Forecasts.class).orElseThrow().end();
    return end == null ? 0 : end.row();
  }

  void predict() throws IOException {
    ModelJob job =
        models.spec().kind() == ModelKind.REGRESSION
            ? new RegressionPredictorJob()
            : new PredictorJob(args.choice(Flag.START, PredictorJob.Start.AUTOMATIC));
    apply(job, List.of(Output.APPENDED, Output.SUMMARY), Keys::prediction, "Predictions");
  }

  void diagnose() throws IOException {
    DiagnosticsJob job = new DiagnosticsJob(args.integer(Flag.LAGS, 0));
    if (args.has(Flag.DATA)) {
      job = job.withRelation(args.choice(Flag.DATA, Relation.TRAINING));
    }
    List<Output> tables = List.of(Output.SUMMARY, Output.CORRELATIONS, Output.APPENDED);
    apply(job, tables, Keys::diagnosis, "Errors");
  }

  private void apply(ModelJob job, List<Output> tables, Keys keys, String noun) throws IOException {
    job.columns(models.spec(), models.spec().newData());
    Dialect dialect = Reading.dialect(args);
    Delivery delivery = new Delivery(invocation, tables);
    Request given =
        models.spec().kind() == ModelKind.REGRESSION
            ? Reading.features(args, null)
            : Reading.series(args, Fallback.ONE_SERIES);
    args.settleUnread("to this model");
    Progress progress = invocation.progress();
    try (CsvFile file = Reading.open(invocation, args.operands().get(1), dialect);
        Input input =
            file.read(complete(given, file), delivery.copiesRows(), progress.stage("Reading"))) {
      if (tables.get(0) == Output.APPENDED && Reading.refusesGaps(args)) {
        input.requireComplete(progress);
      }
      Result result = progress.compute(file, monitor -> job.run(models, input, monitor));
      delivery.deliver(
          new Outcome(title(noun), result, keys, input.size(), input.spec(), file, null));
    }
  }

  /** Takes the model's columns where the user names none. A file of one column needs no name. */
  private Request complete(Request given, CsvFile file) {
    InputSpec wanted = models.spec().newData();
    boolean obvious = wanted.values().size() == 1 && file.names().size() == 1;
    TimeColumn time = wanted.timeColumn();
    // Times that nobody named are looked for again, so that their faults stay warnings.
    boolean dated =
        given.ordered()
            && time != null
            && !time.found()
            && time.sources().stream().allMatch(file::has);
    return new Request(
        given.values().isEmpty() && !obvious ? wanted.values() : given.values(),
        given.fallback(),
        wanted.regressors(),
        null,
        given.groups().isEmpty()
            ? wanted.groups().stream().map(Column::name).toList()
            : given.groups(),
        time != null && dated && given.time().isEmpty() ? time.sources() : given.time(),
        given.ordered(),
        wanted);
  }

  private String title(String noun) {
    return noun + ": " + models.summary();
  }
}
