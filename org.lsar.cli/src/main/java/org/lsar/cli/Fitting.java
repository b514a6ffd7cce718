package org.lsar.cli;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.csv.Dialect;
import org.lsar.cli.csv.Request;
import org.lsar.cli.csv.Request.Fallback;
import org.lsar.core.BadInputException;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.AutoForecastJob;
import org.lsar.core.job.BacktestJob;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.ForecastJob;
import org.lsar.core.job.ForecastOption;
import org.lsar.core.job.Input;
import org.lsar.core.job.Job;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Planning;
import org.lsar.core.job.Recipe;
import org.lsar.core.job.Result;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/** The commands that take a learner: {@code fit} and {@code backtest}. */
final class Fitting {
  /** Which tables a job gives does not depend on its columns. */
  private static final InputSpec ANY_INPUT = InputSpec.of("a");

  private final Invocation invocation;
  private final Arguments args;
  private final Progress progress;
  private final Recipe recipe;
  private final Request request;
  private final Dialect dialect;

  private Fitting(Invocation invocation) {
    this.invocation = invocation;
    args = invocation.arguments();
    progress = invocation.progress();
    recipe = Recipe.read(args);
    Method method = recipe.method();
    if (method == Method.ROLLAGE && args.has(Flag.ORDER)) {
      args.warn("Rollage is a way to choose the order, so with --order this is the exact AR fit.");
    }
    Request series =
        Reading.series(args, method == Method.AMVAR ? Fallback.ALL_SERIES : Fallback.ONE_SERIES);
    request = method.hasOwnModels() ? series.withRegressors(args.all(Flag.REGRESSORS)) : series;
    dialect = Reading.dialect(args);
    if (args.has(Flag.EVENTS) && method != Method.AUTO) {
      throw new BadInputException(
          "Only --method auto can use --events. Choose it, or leave the events out.");
    }
  }

  static void fit(Invocation invocation) throws IOException {
    new Fitting(invocation).fit();
  }

  static void backtest(Invocation invocation) throws IOException {
    new Fitting(invocation).backtest();
  }

  private void fit() throws IOException {
    boolean regressors = !request.regressors().isEmpty();
    Forecasting forecasting = new Forecasting(invocation);
    Planning planning = forecasting.planning();
    boolean included = recipe.method() == Method.AUTO;
    boolean planned = !planning.equals(Planning.NONE);
    boolean asked = args.has(Flag.FUTURE) || args.has(Flag.HORIZON) || included || planned;
    if (!regressors && !included) {
      args.needs(Flag.LEVEL, Flag.HORIZON);
      Forecasting.FLAGS.forEach(flag -> args.needs(flag, Flag.HORIZON));
    }
    args.needs(Flag.FUTURE, Flag.REGRESSORS);
    args.needs(Flag.FORECAST_REGRESSORS, Flag.REGRESSORS);
    Job plain = job(forecasting.job().withPlanning(Planning.NONE));
    Delivery delivery =
        new Delivery(invocation, forecasting.tables(tables(plain, asked || regressors)));
    settleOptions();
    try (CsvFile file = Reading.open(invocation, args.operands().get(0), dialect);
        Input input = file.read(request, false, progress.stage("Reading"));
        Input future = Reading.future(invocation, input.spec(), dialect)) {
      ForecastJob informed = forecasting.job(input.spec(), future);
      Result result = progress.compute(file, monitor -> job(informed).run(input, monitor));
      Result forecasts = null;
      if (!included && (asked || (regressors && hasFuture(result.models())))) {
        Input past = ForecastOption.needsRows(planning) ? input : null;
        forecasts = informed.run(result.models(), past, progress.stage("Forecasting"));
      } else if (!asked && regressors) {
        delivery = new Delivery(invocation, tables(plain, false));
      }
      Keys keys =
          switch (recipe.method()) {
            case AMVAR -> Keys::vectorFit;
            case SARIMA -> Keys::seasonalFit;
            case AUTO -> Keys::automatic;
            default -> Keys::fit;
          };
      delivery.deliver(
          new Outcome(
              result.models().summary(),
              result,
              keys,
              input.size(),
              input.spec(),
              file,
              forecasts));
    }
  }

  /** Auto Forecast makes its forecasts as it fits. */
  private Job job(ForecastJob forecast) {
    return recipe.method() == Method.AUTO
        ? new AutoForecastJob(recipe, forecast)
        : FittingJob.of(recipe);
  }

  private static boolean hasFuture(ModelSet models) {
    return models.models().stream()
        .map(GroupModel::end)
        .anyMatch(end -> end != null && end.stepsAhead() > 0);
  }

  /** The tables of a fit, the main one first. */
  private List<Output> tables(Job job, boolean forecasts) {
    Set<Output> own = job.columns(ANY_INPUT).keySet();
    Output main =
        forecasts
            ? Output.FORECAST
            : own.contains(Output.COEFFICIENTS) ? Output.COEFFICIENTS : Output.SCALES;
    return Stream.concat(Stream.of(main), own.stream()).distinct().toList();
  }

  private void settleOptions() {
    args.settleUnread("to --method " + recipe.method().word() + " as it is set");
  }

  private void backtest() throws IOException {
    if (!args.has(Flag.HORIZON)) {
      throw new BadInputException(
          "Say how many steps to forecast from each origin, with --horizon H.");
    }
    Backtest backtest =
        Backtest.withHorizon(args.integer(Flag.HORIZON)).withLevel(ForecastOption.level(args));
    if (args.has(Flag.ORIGINS)) {
      backtest = backtest.withOrigins(args.integer(Flag.ORIGINS));
    }
    if (args.has(Flag.ORIGIN_STEP)) {
      backtest = backtest.withStep(args.integer(Flag.ORIGIN_STEP));
    }
    if (args.has(Flag.PERIOD)) {
      Recipe seasonal = recipe.with(LearnerOption.PERIOD, args.value(Flag.PERIOD));
      backtest = backtest.withSeason(seasonal.season().orElseThrow());
      seasonal.seasonWarnings().forEach(args::warn);
    }
    BacktestJob plain =
        new BacktestJob(
            recipe, args.has(Flag.NO_REFIT) ? backtest.withFixedCoefficients() : backtest);
    Delivery delivery =
        new Delivery(
            invocation, List.of(Output.SUMMARY, Output.STEPS, Output.OVERALL, Output.FORECAST));
    settleOptions();
    try (CsvFile file = Reading.open(invocation, args.operands().get(0), dialect);
        Input input = file.read(request, false, progress.stage("Reading"))) {
      Job job =
          args.has(Flag.EVENTS)
              ? plain.withEvents(Reading.events(invocation, input.spec()))
              : plain;
      Result result = progress.compute(file, monitor -> job.run(input, monitor));
      String title =
          Text.format(
              "Backtest of %s on \"%s\"",
              recipe.method().label(), String.join("\", \"", input.spec().values()));
      delivery.deliver(
          new Outcome(title, result, new BacktestKeys(), input.size(), input.spec(), file, null));
    }
  }
}
