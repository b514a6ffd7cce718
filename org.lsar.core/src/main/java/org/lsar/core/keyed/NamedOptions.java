package org.lsar.core.keyed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.AnomalyOption;
import org.lsar.core.job.ForecastOption;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Options;
import org.lsar.core.job.Planning;

/** Options from a map, in which a misspelt or idle one must not pass unnoticed. */
final class NamedOptions extends Options {

  private static final List<Enum<?>> KNOWN =
      Stream.<Enum<?>[]>of(LearnerOption.values(), ForecastOption.values(), AnomalyOption.values())
          .flatMap(Arrays::stream)
          .toList();

  private static final Set<Enum<?>> SWITCHES =
      Set.of(
          LearnerOption.LOG,
          LearnerOption.ZERO_MEAN,
          LearnerOption.DRIFT,
          LearnerOption.NO_REFINE,
          LearnerOption.TWO_SCALES,
          LearnerOption.ALLOW_NEGATIVE,
          ForecastOption.GROUP_TOTALS,
          ForecastOption.FORECAST_REGRESSORS,
          AnomalyOption.PAST_ONLY);

  NamedOptions(Map<String, String> options) {
    super(asFlags(options));
  }

  private static Map<String, List<String>> asFlags(Map<String, String> options) {
    Map<String, List<String>> flags = new HashMap<>();
    options.forEach(
        (name, value) -> {
          Enum<?> option = named(name);
          if (!SWITCHES.contains(option)) {
            flags.put(name, List.of(value));
          } else if (value.equalsIgnoreCase("true")) {
            flags.put(name, List.of(""));
          } else if (!value.equalsIgnoreCase("false")) {
            throw invalid(option, value, "true or false");
          }
        });
    return flags;
  }

  private static Enum<?> named(String name) {
    return KNOWN.stream()
        .filter(option -> Text.spelling(option).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no option \""
                        + name
                        + "\". Spell it as \"lsar fit --help\" does, such as max-order."));
  }

  /** What the options add to a forecast. A sum over groups would need all of them in one place. */
  Planning planning(SeriesColumns columns) {
    if (has(ForecastOption.GROUP_TOTALS)) {
      throw new BadInputException(
          "--group-totals needs all groups on one machine. Save the models, and give it to \"lsar forecast\".");
    }
    if (has(ForecastOption.FORECAST_REGRESSORS) && columns.regressors().isEmpty()) {
      throw new BadInputException("--forecast-regressors needs --regressors. Leave it out.");
    }
    return ForecastOption.planning(this, false);
  }

  /** Refuses an option that nothing has read. Any method may be given a seed. */
  void requireAllRead(String method) {
    requireAllApplyTo("--method " + method + " as it is set");
  }

  /** The same, where {@code setting} ends the sentence "--x does not apply to ...". */
  void requireAllApplyTo(String setting) {
    for (Enum<?> option : KNOWN) {
      if (isUnread(option) && option != LearnerOption.SEED) {
        throw new BadInputException(
            Text.format(
                "--%s does not apply to %s. Leave it out.", Text.spelling(option), setting));
      }
    }
  }
}
