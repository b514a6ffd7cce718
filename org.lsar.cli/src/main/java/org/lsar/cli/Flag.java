package org.lsar.cli;

import org.lsar.core.internal.runtime.Text;

/** The options. Each is spelled as its name is, in lower case and with hyphens. */
enum Flag {
  COLUMN("NAME", "The column of values, by name or position; several as A,B where they apply."),
  TIME(
      "NAME",
      "The time column, or its parts as YEAR,MONTH. Default: found from the file; none for none."),
  GROUP("NAME", "Treat the rows of each value of this column, or of several as A,B, as a series."),
  MISSING(
      "POLICY",
      "auto (default: fill gaps from the series' own pattern), interpolate, drop, split or fail."),
  LOG("", "Model the natural logarithm."),
  DIFFERENCE("D", "Take D ordinary differences."),
  SEASON("S", "Take one seasonal difference of period S."),
  ZERO_MEAN("", "Take the mean as 0; after differences, fit no drift."),
  DRIFT("", "Fit a mean after two or more differences too, which makes the trend curve."),

  NA("TEXT", "One more marker of a missing value, such as -999. Repeatable."),
  SEPARATOR("CHAR", "A character, or tab, space or none. Default: found from the file."),
  DECIMAL("MARK", "point or comma. Default: found from the file."),
  DATE_ORDER("ORDER", "dmy, mdy or ymd, for dates such as 01/02/03."),
  ENCODING("NAME", "Such as windows-1251. Default: UTF-8, UTF-16 or else windows-1252."),
  SKIP("N", "Ignore the first N lines."),
  HEADER("", "The first line holds the names."),
  NO_HEADER("", "The first line holds data."),

  METHOD("NAME", ""),
  ORDER("P", "The AR order, in place of a chosen one."),
  MAX_ORDER("P", "The largest order or lag. Default: suits the length of the series."),
  CRITERION("NAME", "exact: choose the order by pacf (default), aic or bic."),
  RULE("NAME", "The bands that choose the order: widened (default) or paper."),

  SAMPLE_SIZE("S", "lsar and sampled regressions: the number of rows to draw."),
  SAMPLE_FRACTION("F", "lsar: the share of the rows to draw."),
  EPSILON("E", "lsar: draw enough rows for this relative error."),
  DELTA("D", "lsar: the chance that --epsilon is missed. Default: 0.1."),
  SAMPLING("NAME", "lsar: draw by leverage (default), shrunk-leverage or uniform."),

  MA_ORDER("Q", "arma: the MA order, in place of a chosen one."),
  MAX_MA_ORDER("Q", "arma: the largest MA order."),
  LONG_CRITERION("NAME", "arma: choose the long order by rollage (default), bic or gic."),
  LONG_ORDER("L", "arma: the order of the long autoregression."),
  MAX_LONG_ORDER("L", "arma: the largest long order."),
  NO_REFINE("", "arma: leave out the refinement by conditional least squares."),
  THRESHOLD("Z", "amar, amvar: the threshold, in place of BIC's. arma: Rollage*'s delta."),

  SCALES("A,B", "The time scales of a multiscale model, such as 1,5,22."),
  TWO_SCALES("", "amar, amvar: fit scale 1 and the best second scale."),
  MAX_SCALES("K", "amar, amvar: the most scales to choose."),
  LOCAL_SEARCH("on|off", "amar, amvar: move, add and drop scales while BIC falls."),

  PERIOD(
      "M",
      "sarima, auto: the rows in a season, for auto several as A,B; 1 for none. Default: found."),
  SEASONAL("P,D,Q", "sarima: the seasonal orders, in place of chosen ones."),
  ALLOW_NEGATIVE("", "auto: let a series that was never negative get negative forecasts."),

  MAX("VALUE", "auto: a value that no forecast or bound exceeds, such as 100 for a share."),
  EVENTS("FILE", "auto: a table of events, with a date, a name and perhaps group columns."),
  FUTURE("FILE", "A table of the regressors' future values, in place of rows at the end."),
  ORIGINS("K", "The number of past dates to forecast from. Default: up to 5."),
  ORIGIN_STEP("N", "The rows from one origin to the next. Default: the horizon, or fewer."),
  NO_REFIT("", "Fit once, at the first origin, and keep those coefficients."),

  PAST_ONLY("", "Judge each row by earlier rows alone, so that new rows change no alarm."),
  FALSE_EVENTS("N", "The events to bear in a series that has no anomaly. Default: 0.02."),
  LATEST_ROWS("N", "Count the events that start in the last N rows of a series. Default: 1."),

  TARGET("NAME", "The column to predict."),
  FEATURES("", "Score the rows of a table of features, not the lags of a series."),
  SCORES("NAME", "The leverage scores: exact (default), bfast, gfast or hadamard."),
  ALPHA("A", "slev: the weight of leverage. Default: 0.9."),
  NO_INTERCEPT("", "Leave out the constant term."),
  SKETCH_ROWS("R", "Approximate scores of features: the rows of the sketch."),
  PROJECTIONS("K", "Approximate scores of features: the number of projections."),

  REGRESSORS(
      "A,B", "sarima, auto: columns that explain the values: numbers, yes/no, or for auto text."),
  HORIZON("H", "Forecast H steps."),
  LEVEL("L", "The coverage of the intervals. Default: 0.95."),
  QUANTILES("A,B", "Add these quantiles of the forecast, such as 0.1,0.9."),
  SUM_BY(
      "PERIOD", "Sum the forecast by week, month, quarter, year or horizon, as the table totals."),
  GROUP_TOTALS("", "Sum the forecast over the group columns, at every level, as the table totals."),
  HISTORY("", "Also show the table history: past and future rows, with the forecast's parts."),
  FORECAST_REGRESSORS("", "Forecast a regressor whose future is unknown, and widen the bounds."),
  START("FROM", "automatic (default), fresh, or continue after the training data."),
  LAGS("L", "The number of residual autocorrelations to test."),
  DATA("KIND", "training, held-out or continuation. Default: recognised."),

  STEP(
      "STEP",
      "Such as 15min, 1h, 1d, 1bd, 1w, 1mo, 1q, 1y or a number. Default: chosen, with the groups."),
  AGGREGATE(
      "NAME", "auto (sums amounts), mean (default with --step), sum, last, count, min or max."),
  FILL(
      "NAME",
      "What an empty step gets: auto (0 for events), missing (default with --step) or zero."),
  EXTEND("", "Carry each group on to the newest time in the file."),
  ROWS("N", "The number of values. Default: 1000."),
  AR("A,B", "The AR coefficients, from lag 1."),
  MA("A,B", "The MA coefficients, from lag 1."),
  MEAN("M", "The mean. Default: 0."),
  SIGMA("S", "The factor on the noise. Default: 1."),
  STUDENT_T("DF", "Student-t noise with so many degrees of freedom, in place of Gaussian."),

  SAVE("MODEL", "Save the model to this file."),
  JSON("", "Print one JSON object."),
  TABLE("NAME", ""),
  OUTPUT("FILE", "Write the --table, or else the main one, to this CSV file. Repeatable."),
  VERBATIM("", "Write text to CSV unchanged, without the apostrophe that disarms a formula."),
  REPORT("FILE", "Write an interactive HTML page."),
  SEED("N", "The seed of whatever is random. Default: 1."),
  THREADS("N", "The number of threads. Default: all processors."),
  PROGRESS("", "Report progress even if standard error is no terminal.");

  private final String label;
  private final String description;

  Flag(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** What stands for the value in the help; empty for a switch. */
  String label() {
    return label;
  }

  String description() {
    return description;
  }

  boolean isRepeatable() {
    return this == COLUMN
        || this == GROUP
        || this == REGRESSORS
        || this == QUANTILES
        || this == NA
        || this == TABLE
        || this == OUTPUT;
  }

  @Override
  public String toString() {
    return "--" + Text.spelling(this);
  }
}
