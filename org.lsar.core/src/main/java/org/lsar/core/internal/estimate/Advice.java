package org.lsar.core.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Model;
import org.lsar.core.series.Preparation;

/**
 * Says what a fitted model misses about a season, a trend or a level, and which setting cures it.
 * It reads a bounded part of the series. Each setting is named for the nodes and the command line.
 */
final class Advice {
  private static final String AUTO = "use Auto Forecast (--method auto).";

  /** With fewer rows for each, the lags of a whole season fit much noise. */
  private static final int ROWS_PER_SEASONAL_LAG = 10;

  /** The steps within which a drift that crosses 0 is worth a warning. */
  private static final int NEAR_STEPS = 12;

  private Advice() {}

  /** For a model that leaves errors, and whose free coefficients rest on so many rows. */
  static List<String> aboutSeasons(SeriesFacts series, Model model, Estimate.Counts counts) {
    SeasonCheck check = new SeasonCheck(series.end(), model);
    int season = model.preparation().season();
    int missed = check.missed();
    int followed = check.followed();
    int period = Math.max(season, Math.max(missed, followed));
    OptionalLong unusual = check.unusualRow(period);
    // A seasonal difference would repeat an unusual season in full.
    boolean differenceHelps =
        unusual.isEmpty()
            && period != season
            && (season == 0 || period % season == 0)
            && series.count() + season - period >= Limits.MIN_ROWS;
    String cure =
        differenceHelps
            ? "Set \"Seasonal difference\" (--season) to " + period + ", or " + AUTO
            : "To cure this, " + AUTO;
    List<String> warnings = new ArrayList<>();
    if (missed > 0) {
      warnings.add(
          Text.format(
              "The series has a season of %d rows, which the forecasts miss. %s",
              differenceHelps ? period : missed, cure));
    } else if (followed > season && counts.rows() < (long) ROWS_PER_SEASONAL_LAG * model.order()) {
      warnings.add(
          Text.format(
              "The series has a season of %d rows, and too few of them for this model to learn it"
                  + " well. %s",
              followed, cure));
    } else if (check.repeatsNoise()) {
      warnings.add(
          "The season is steadier than a seasonal difference assumes, so the forecasts repeat the"
              + " last season's noise. To average over more seasons, "
              + AUTO);
    }
    if (unusual.isPresent()) {
      warnings.add(
          Text.format(
              "From %s on, the last season has values unlike those of earlier seasons, and forecasts"
                  + " may repeat them. If they will not recur, mark them as missing, or %s",
              series.end().levels().rowName(unusual.getAsLong()), AUTO));
    }
    return warnings;
  }

  /** For a model that leaves errors. */
  static Optional<String> aboutLevel(SeriesFacts series, Model model) {
    Preparation preparation = model.preparation();
    if (preparation.lostRows() > 0 && fallsBelowZero(series, model)) {
      return Optional.of(
          "The drift soon takes the forecasts below 0, where the series has never been. Turn"
              + " \"Remove the mean\" off (--zero-mean), or "
              + AUTO);
    }
    Optional<LevelChange> change =
        preparation.differencesInAll() > 1 ? Optional.empty() : LevelChange.of(series);
    if (change.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        preparation.lostRows() == 0
            ? withoutDifferences(change.get(), oneMoreDifference(preparation))
            : "The slope of the series has changed, but the forecasts return to its average. "
                + oneMoreDifference(preparation)
                + ", or "
                + AUTO);
  }

  private static String withoutDifferences(LevelChange change, String cure) {
    return switch (change) {
      case TREND ->
          "The series has a trend, which the forecasts do not keep up. " + cure + ", or " + AUTO;
      case SHIFT ->
          "The series has shifted to a new level, but the forecasts return to its overall mean. "
              + cure
              + " and turn \"Remove the mean\" off (--zero-mean), or "
              + AUTO;
    };
  }

  private static boolean fallsBelowZero(SeriesFacts series, Model model) {
    Preparation preparation = model.preparation();
    if (preparation.log() || model.mean() >= 0 || !series.isNonNegative()) {
      return false;
    }
    double[] history = model.history();
    double drift = model.mean() / Math.max(1, preparation.season());
    return history[history.length - 1] + NEAR_STEPS * drift < 0;
  }

  /** The start of a sentence that advises a further ordinary difference. */
  static String oneMoreDifference(Preparation preparation) {
    return "Consider differencing it: set \"Differences\" (--difference) to "
        + (preparation.differences() + 1);
  }
}
