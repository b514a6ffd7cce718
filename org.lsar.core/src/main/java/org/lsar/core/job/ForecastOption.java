package org.lsar.core.job;

import java.util.List;
import org.lsar.core.BadInputException;
import org.lsar.core.job.Planning.SumBy;

/** The named options of a forecast, beside {@link LearnerOption#HORIZON}. */
public enum ForecastOption {
  LEVEL,
  QUANTILES,
  SUM_BY,
  GROUP_TOTALS,
  FORECAST_REGRESSORS;

  private static final double DEFAULT_LEVEL = 0.95;

  /** The coverage of the intervals. */
  public static double level(Options given) {
    return given.number(LEVEL, DEFAULT_LEVEL);
  }

  /** What the options add to a forecast, with the table of the history or without. */
  public static Planning planning(Options given, boolean history) {
    List<Double> quantiles = Planning.parseQuantiles(String.join(",", given.all(QUANTILES)));
    if (given.has(QUANTILES) && quantiles.isEmpty()) {
      throw new BadInputException("--quantiles is empty. Give shares such as 0.1,0.9.");
    }
    return new Planning(
        quantiles,
        given.has(SUM_BY) ? given.choice(SUM_BY, SumBy.HORIZON) : null,
        given.has(GROUP_TOTALS),
        history,
        given.has(FORECAST_REGRESSORS));
  }

  /** Whether a forecast after a fit should get the rows again, of which a model keeps too few. */
  public static boolean needsRows(Planning planning) {
    return planning.history() || planning.hasTotals() || planning.forecastRegressors();
  }

  /** The forecast of the horizon that is given, or else of the default one. */
  public static ForecastJob job(Options given, Planning planning) {
    ForecastJob job =
        given.has(LearnerOption.HORIZON)
            ? new ForecastJob(given.integer(LearnerOption.HORIZON), level(given))
            : ForecastJob.withDefaultHorizon(level(given));
    return job.withPlanning(planning);
  }
}
