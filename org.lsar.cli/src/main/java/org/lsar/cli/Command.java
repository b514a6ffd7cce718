package org.lsar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.lsar.core.internal.runtime.Text;

/** The commands, with their operands and options. */
enum Command {
  PACF("FILE", "Autocorrelations and partial autocorrelations, with a suggested order."),
  LEVERAGE("FILE", "The leverage of each row of the lag matrix, or of a table of features."),
  FIT("FILE", "Fit a model, and forecast with --horizon. --method auto needs no other setting."),
  FORECAST("MODEL [FILE]", "Forecast after the training data, or after the history in FILE."),
  PREDICT("MODEL FILE", "Predict each row from the rows before it, or from its features."),
  DIAGNOSE("MODEL FILE", "Test a model's residuals, and measure its errors."),
  BACKTEST("FILE", "Forecast from past dates, and score the results beside naive forecasts."),
  ANOMALIES("FILE", "Find spikes, dips, shifts and other unusual stretches, with no setting."),
  REGRESS("FILE", "Regress a column on others, exactly or on a sample drawn by leverage."),
  RESAMPLE("FILE", "Bring events or uneven readings to one step, and write them as CSV."),
  SIMULATE("", "Write an AR, MA, ARMA or multiscale AR series as CSV.");

  private static final String METHODS =
      "exact (default), auto, sarima, lsar, rollage, amar, arma, or amvar for a joint model.";
  private static final String MODELS_POLICY =
      "auto, interpolate, drop, split or fail, for FILE. Default: the model's.";

  private final String operands;
  private final String description;

  Command(String operands, String description) {
    this.operands = operands;
    this.description = description;
  }

  void run(Invocation invocation) throws IOException {
    switch (this) {
      case PACF -> Analyses.pacf(invocation);
      case LEVERAGE -> Analyses.leverage(invocation);
      case FIT -> Fitting.fit(invocation);
      case BACKTEST -> Fitting.backtest(invocation);
      case ANOMALIES -> Analyses.anomalies(invocation);
      case REGRESS -> Analyses.regress(invocation);
      case FORECAST -> new ModelUses(invocation).forecast();
      case PREDICT -> new ModelUses(invocation).predict();
      case DIAGNOSE -> new ModelUses(invocation).diagnose();
      case RESAMPLE -> Analyses.resample(invocation);
      case SIMULATE -> Simulation.run(invocation);
    }
  }

  /** The operands as the help shows them; those in brackets are optional. */
  List<String> operands() {
    return operands.isEmpty() ? List.of() : List.of(operands.split(" ", -1));
  }

  String description() {
    return description;
  }

  /** The options, in the order of the help. */
  List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(ownFlags());
    if (this == FIT || this == FORECAST) {
      flags.addAll(Forecasting.FLAGS);
      flags.add(Flag.EVENTS);
    }
    if (this == PACF || this == LEVERAGE || this == FIT || this == BACKTEST) {
      flags.addAll(EnumSet.range(Flag.SAMPLE_SIZE, Flag.SAMPLING));
      flags.addAll(EnumSet.range(Flag.LOG, Flag.DRIFT));
    }
    if (this == FIT || this == BACKTEST) {
      flags.addAll(EnumSet.range(Flag.MA_ORDER, Flag.MAX));
    }
    if (this != SIMULATE) {
      flags.addAll(EnumSet.range(Flag.COLUMN, Flag.MISSING));
      flags.addAll(EnumSet.range(Flag.NA, Flag.NO_HEADER));
    }
    flags.addAll(EnumSet.range(Flag.JSON, Flag.PROGRESS));
    if (this == RESAMPLE) {
      flags.remove(Flag.MISSING);
    }
    if (this == REGRESS) {
      flags.remove(Flag.DATE_ORDER);
    }
    return flags;
  }

  private List<Flag> ownFlags() {
    return switch (this) {
      case PACF -> List.of(Flag.METHOD, Flag.MAX_ORDER, Flag.RULE);
      case LEVERAGE ->
          List.of(
              Flag.METHOD,
              Flag.ORDER,
              Flag.THRESHOLD,
              Flag.FEATURES,
              Flag.NO_INTERCEPT,
              Flag.SKETCH_ROWS,
              Flag.PROJECTIONS);
      case FIT ->
          List.of(
              Flag.METHOD,
              Flag.ORDER,
              Flag.MAX_ORDER,
              Flag.CRITERION,
              Flag.RULE,
              Flag.REGRESSORS,
              Flag.HORIZON,
              Flag.LEVEL,
              Flag.FUTURE,
              Flag.SAVE);
      case BACKTEST ->
          List.of(
              Flag.HORIZON,
              Flag.ORIGINS,
              Flag.ORIGIN_STEP,
              Flag.NO_REFIT,
              Flag.LEVEL,
              Flag.METHOD,
              Flag.REGRESSORS,
              Flag.EVENTS,
              Flag.ORDER,
              Flag.MAX_ORDER,
              Flag.CRITERION,
              Flag.RULE);
      case FORECAST -> List.of(Flag.HORIZON, Flag.LEVEL, Flag.FUTURE);
      case PREDICT -> List.of(Flag.START);
      case ANOMALIES -> List.of(Flag.PAST_ONLY, Flag.FALSE_EVENTS, Flag.LATEST_ROWS);
      case RESAMPLE -> List.of(Flag.STEP, Flag.AGGREGATE, Flag.FILL, Flag.EXTEND);
      case DIAGNOSE -> List.of(Flag.LAGS, Flag.DATA);
      case REGRESS ->
          List.of(
              Flag.TARGET,
              Flag.METHOD,
              Flag.SAMPLE_SIZE,
              Flag.SCORES,
              Flag.ALPHA,
              Flag.NO_INTERCEPT,
              Flag.LEVEL,
              Flag.SAVE);
      case SIMULATE ->
          List.of(
              Flag.ROWS,
              Flag.COLUMN,
              Flag.AR,
              Flag.MA,
              Flag.ORDER,
              Flag.MA_ORDER,
              Flag.SCALES,
              Flag.ALPHA,
              Flag.MEAN,
              Flag.SIGMA,
              Flag.STUDENT_T);
    };
  }

  /** What an option means for this command. */
  String describe(Flag flag) {
    if (flag == Flag.TABLE) {
      return "Print a table as CSV: " + tables() + ".";
    }
    return meanings().getOrDefault(flag, flag.description());
  }

  private String tables() {
    return switch (this) {
      case PACF -> "correlations or summary";
      case LEVERAGE, PREDICT -> "rows or summary";
      case FIT -> "coefficients, summary, order-path, scales, forecast, totals or history";
      case BACKTEST -> "summary, steps, overall or forecast";
      case FORECAST -> "forecast, summary, totals or history";
      case DIAGNOSE -> "summary, correlations or rows";
      case ANOMALIES -> "events, rows or summary";
      case REGRESS -> "coefficients or summary";
      case RESAMPLE -> "resampled or summary";
      case SIMULATE -> "series or coefficients";
    };
  }

  private Map<Flag, String> meanings() {
    return switch (this) {
      case PACF -> Map.of(Flag.METHOD, "ols (default), yule-walker or lsar.");
      case LEVERAGE ->
          Map.of(
              Flag.METHOD,
              "exact (default) or lsar; with --features exact, bfast, gfast or hadamard.",
              Flag.ORDER,
              "The number of lags. Default: the order that fit chooses.",
              Flag.THRESHOLD,
              "Flag the scores above Z times their mean. Default: 3.");
      case FIT -> Map.of(Flag.METHOD, METHODS);
      case BACKTEST ->
          Map.of(
              Flag.METHOD,
              METHODS,
              Flag.PERIOD,
              "The rows in a season, also for the seasonal naive forecast. Default: from the dates.");
      case FORECAST ->
          Map.of(
              Flag.HORIZON,
              "The number of steps. Default: 24, or with regressors as far as they are known.",
              Flag.EVENTS,
              "Further dates of the events that the model has learnt.",
              Flag.MISSING,
              MODELS_POLICY);
      case REGRESS ->
          Map.of(
              Flag.METHOD,
              "ols (default), uniform, lev, slev or levunw.",
              Flag.COLUMN,
              "The features, as A,B. Default: all other numeric columns.",
              Flag.TIME,
              "A column to leave out of the features.",
              Flag.MISSING,
              "fail refuses a missing value; otherwise its row is left out.");
      case SIMULATE ->
          Map.of(
              Flag.COLUMN,
              "The name of the values. Default: Value.",
              Flag.ORDER,
              "Draw so many random stationary AR coefficients.",
              Flag.MA_ORDER,
              "Draw so many random invertible MA coefficients.",
              Flag.ALPHA,
              "The coefficient of each of the --scales, as A,B.");
      case RESAMPLE ->
          Map.of(Flag.COLUMN, "The columns of values, as A,B. Default: all that hold a series.");
      case ANOMALIES ->
          Map.of(Flag.MISSING, "fail refuses a missing value; otherwise it is passed over.");
      case PREDICT, DIAGNOSE -> Map.of(Flag.MISSING, MODELS_POLICY);
    };
  }

  @Override
  public String toString() {
    return Text.spelling(this);
  }
}
