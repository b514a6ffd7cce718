package org.lsar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lsar.cli.csv.CsvFile;
import org.lsar.cli.csv.Dialect;
import org.lsar.cli.csv.Request;
import org.lsar.cli.csv.Request.Fallback;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.AnomalyOption;
import org.lsar.core.job.AutocorrelationJob;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.ForecastOption;
import org.lsar.core.job.Input;
import org.lsar.core.job.Job;
import org.lsar.core.job.Learners;
import org.lsar.core.job.LeverageJob;
import org.lsar.core.job.RegressionJob;
import org.lsar.core.job.ResampleJob;
import org.lsar.core.job.ResampleJob.Aggregate;
import org.lsar.core.job.ResampleJob.Fill;
import org.lsar.core.job.Result;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.pacf.PacfMethod;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.ScoreMethod;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.table.ColumnNames;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** The commands that run a job on a file. */
final class Analyses {
  /** A job, with the main table and the JSON keys of its result. */
  private record Plan(Job job, Output main, Keys keys) {}

  private Analyses() {}

  static void pacf(Invocation invocation) throws IOException {
    Arguments args = invocation.arguments();
    String method = args.word(Flag.METHOD, "ols", "yule-walker", "lsar");
    Autocorrelation options =
        args.has(Flag.MAX_ORDER)
            ? Autocorrelation.withMaxLag(args.integer(Flag.MAX_ORDER))
            : Autocorrelation.withDefaultLags();
    options =
        switch (method) {
          case "lsar" -> options.withMethod(PacfMethod.LSAR).withSampling(Learners.sampling(args));
          case "yule-walker" -> options.withMethod(PacfMethod.YULE_WALKER);
          default -> options;
        };
    Job job =
        new AutocorrelationJob(options.withRule(Learners.rule(args)), Learners.preparation(args));
    Plan plan = new Plan(job, Output.CORRELATIONS, Keys::pacf);
    run(invocation, plan, Reading.series(args, Fallback.ONE_SERIES), "to --method " + method);
  }

  static void leverage(Invocation invocation) throws IOException {
    Arguments args = invocation.arguments();
    boolean features = args.has(Flag.FEATURES);
    LeverageJob job =
        features
            ? LeverageJob.ofFeatures(ofFeatures(args))
            : LeverageJob.ofLags(ofLags(args), Learners.preparation(args));
    job = job.withThreshold(args.number(Flag.THRESHOLD, LeverageJob.DEFAULT_THRESHOLD));
    String method = args.has(Flag.METHOD) ? args.value(Flag.METHOD) : "exact";
    run(
        invocation,
        new Plan(job, Output.APPENDED, Keys::leverage),
        features ? Reading.features(args, null) : Reading.series(args, Fallback.ONE_SERIES),
        "to --method " + method + (features ? " with --features" : " on the lags of a series"));
  }

  private static Leverage ofLags(Arguments args) {
    Leverage leverage =
        args.has(Flag.ORDER)
            ? Leverage.withOrder(args.integer(Flag.ORDER))
            : Leverage.withDefaultOrder();
    return args.word(Flag.METHOD, "exact", "lsar").equals("lsar")
        ? leverage.approximate(Learners.sampling(args))
        : leverage;
  }

  private static FeatureLeverage ofFeatures(Arguments args) {
    ScoreMethod method = args.choice(Flag.METHOD, ScoreMethod.EXACT);
    FeatureLeverage leverage =
        FeatureLeverage.withMethod(method)
            .withIntercept(!args.has(Flag.NO_INTERCEPT))
            .withSeed(args.seed());
    if (method != ScoreMethod.EXACT && args.has(Flag.SKETCH_ROWS)) {
      leverage = leverage.withSketchRows(args.integer(Flag.SKETCH_ROWS));
    }
    if (method != ScoreMethod.EXACT && args.has(Flag.PROJECTIONS)) {
      leverage = leverage.withProjections(args.integer(Flag.PROJECTIONS));
    }
    return leverage;
  }

  static void anomalies(Invocation invocation) throws IOException {
    Arguments args = invocation.arguments();
    MissingPolicy policy = args.choice(Flag.MISSING, MissingPolicy.AUTO);
    if (policy == MissingPolicy.INTERPOLATE || policy == MissingPolicy.DROP) {
      args.warn(
          "Filling or closing a gap could make an anomaly, so missing values were passed over.");
    }
    Plan plan = new Plan(AnomalyOption.job(args), Output.EVENTS, new AnomalyKeys());
    run(invocation, plan, Reading.series(args, Fallback.ONE_SERIES), "to anomalies");
  }

  static void regress(Invocation invocation) throws IOException {
    Arguments args = invocation.arguments();
    if (!args.has(Flag.TARGET)) {
      throw new BadInputException("Name the column to predict with --target NAME.");
    }
    Estimator estimator = args.choice(Flag.METHOD, Estimator.OLS);
    Regression regression =
        Regression.withEstimator(estimator)
            .withIntercept(!args.has(Flag.NO_INTERCEPT))
            .withSeed(args.seed());
    if (estimator != Estimator.OLS && args.has(Flag.SAMPLE_SIZE)) {
      regression = regression.withSampleSize(args.integer(Flag.SAMPLE_SIZE));
    }
    if (estimator != Estimator.OLS && estimator != Estimator.UNIFORM) {
      regression = regression.withScores(args.choice(Flag.SCORES, ScoreMethod.EXACT));
    }
    if (estimator == Estimator.SLEV && args.has(Flag.ALPHA)) {
      regression = regression.withAlpha(args.number(Flag.ALPHA));
    }
    double level = ForecastOption.level(args);
    run(
        invocation,
        new Plan(new RegressionJob(regression, level), Output.COEFFICIENTS, Keys.regression(level)),
        Reading.features(args, args.value(Flag.TARGET)),
        "to --method " + Text.spelling(estimator));
  }

  static void resample(Invocation invocation) throws IOException {
    Arguments args = invocation.arguments();
    boolean automatic = choosesStep(args);
    Aggregate aggregate = args.choice(Flag.AGGREGATE, automatic ? Aggregate.AUTO : Aggregate.MEAN);
    boolean counts = aggregate == Aggregate.AUTO || aggregate == Aggregate.COUNT;
    ResampleJob job =
        new ResampleJob(
            automatic ? ResampleJob.AUTO_STEP : args.value(Flag.STEP),
            aggregate,
            args.choice(
                Flag.FILL, automatic || aggregate == Aggregate.AUTO ? Fill.AUTO : Fill.MISSING));
    Plan plan =
        new Plan(args.has(Flag.EXTEND) ? job.extended() : job, Output.RESAMPLED, Keys::resampled);
    Fallback values = automatic || counts ? Fallback.COUNTED_EVENTS : Fallback.EVENTS;
    run(invocation, plan, Reading.series(args, values), "to resample");
  }

  /** Without a step, resample chooses all that is not given. */
  private static boolean choosesStep(Arguments args) {
    return !args.has(Flag.STEP) || args.value(Flag.STEP).equalsIgnoreCase(ResampleJob.AUTO_STEP);
  }

  /** The request with the groups that resample finds, if it is left to choose. */
  private static Request withFoundGroups(Invocation invocation, Request request, CsvFile file)
      throws IOException {
    if (request.groups().equals(List.of("none")) && !file.has("none")) {
      return request.withGroups(List.of());
    }
    return choosesStep(invocation.arguments()) && request.groups().isEmpty()
        ? request.withGroups(file.findGroups(request, invocation.progress().silent()))
        : request;
  }

  /** Says what resample chose, and that its mean of amounts may not be what is wanted. */
  private static void explain(Invocation invocation, Result result, InputSpec input) {
    Table summary = result.table(Output.SUMMARY);
    int column = summary.indexOf(ResampleJob.SUMMARY.name());
    for (Cursor row = summary.rows(); column >= 0 && row.next(); ) {
      if (row.get(column) instanceof String done) {
        invocation.progress().note(done);
        return;
      }
    }
    if (!invocation.arguments().has(Flag.AGGREGATE)
        && input.values().stream().anyMatch(ColumnNames::namesAmount)) {
      invocation.progress().note("Each step holds a mean. For totals, add --aggregate sum.");
    }
  }

  private static void run(Invocation invocation, Plan plan, Request request, String setting)
      throws IOException {
    Arguments args = invocation.arguments();
    Dialect dialect = Reading.dialect(args);
    // The names of the tables depend only on whether the job reads one column or several.
    InputSpec any =
        request.fallback() == Fallback.ONE_SERIES ? InputSpec.of("a") : InputSpec.of("a", "b");
    List<Output> tables =
        new ArrayList<>(
            plan.main() == Output.RESAMPLED
                ? List.of(Output.SUMMARY)
                : plan.job().columns(any).keySet());
    tables.remove(plan.main());
    tables.add(0, plan.main());
    Delivery delivery = new Delivery(invocation, tables);
    args.settleUnread(setting);
    Progress progress = invocation.progress();
    boolean resamples = plan.main() == Output.RESAMPLED;
    try (CsvFile file = Reading.open(invocation, args.operands().get(0), dialect);
        Input input =
            file.read(
                resamples ? withFoundGroups(invocation, request, file) : request,
                delivery.copiesRows(),
                progress.stage("Reading"))) {
      boolean passesOverGaps =
          request.fallback() == Fallback.ALL_NUMBERS || plan.main() == Output.EVENTS;
      if (passesOverGaps && Reading.refusesGaps(args)) {
        input.requireComplete(progress);
      }
      Result result = progress.compute(file, monitor -> plan.job().run(input, monitor));

      if (resamples) {
        explain(invocation, result, input.spec());
      }
      String title =
          plan.job() instanceof FittingJob ? result.models().summary() : title(plan, input.spec());
      delivery.deliver(
          new Outcome(title, result, plan.keys(), input.size(), input.spec(), file, null));
    }
  }

  private static String title(Plan plan, InputSpec input) {
    String subject = "\"" + String.join("\", \"", input.values()) + "\"";
    return switch (plan.main()) {
          case APPENDED -> "Leverage scores of ";
          case EVENTS -> "Anomalies of ";
          case RESAMPLED -> "Resampled ";
          default -> "Autocorrelation of ";
        }
        + subject;
  }
}
