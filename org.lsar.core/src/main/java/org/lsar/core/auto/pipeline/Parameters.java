package org.lsar.core.auto.pipeline;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.BadInputException;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.distribution.Noise;
import org.lsar.core.auto.member.BlockMeans;
import org.lsar.core.auto.member.Ensemble;
import org.lsar.core.auto.rows.Closures;
import org.lsar.core.auto.rows.Input;
import org.lsar.core.auto.rows.Inputs;
import org.lsar.core.auto.rows.RunningTotal;
import org.lsar.core.auto.term.Effects;
import org.lsar.core.internal.estimate.StoredNaiveError;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.BreakSearch;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.model.NaiveError;
import org.lsar.core.series.Covariates;

/**
 * All that a fit has settled, and that later rows do not change.
 *
 * @param total whether the series is a running total, whose increases are modelled
 * @param search empty for a series that is often 0, whose large values are its sales
 * @param patience the rows of zeros after which a series has ended
 * @param maximum the user's upper limit, or infinity
 */
record Parameters(
    boolean total,
    Closures closures,
    Scale scale,
    Effects effects,
    Optional<BreakSearch> search,
    int patience,
    Ensemble ensemble,
    Optional<BlockMeans> blocks,
    Noise noise,
    NaiveError naiveError,
    double maximum) {
  /** As many as the ARIMA members were fitted on. */
  private static final int LEAST_WINDOW = 600;

  Inputs inputs() {
    return effects.design().inputs();
  }

  /** The same with other dates for some events, from the day after a time on. */
  Parameters withEvents(Covariates known, long after) {
    return known.events().isEmpty() || after == Pace.NO_TIME
        ? this
        : new Parameters(
            total,
            closures,
            scale,
            effects.withInputs(inputs().withEvents(known.events(), inputs().pace().endDay(after))),
            search,
            patience,
            ensemble,
            blocks,
            noise,
            naiveError,
            maximum);
  }

  /** Whether a column is a flag that is 1 or blank, or has categories, of which blank is one. */
  boolean readsBlankAsZero(String source) {
    List<Input> all = inputs().list();
    return inputs().hasCategories(source)
        || IntStream.range(0, all.size())
            .anyMatch(
                i ->
                    all.get(i).source().equals(source)
                        && effects.design().regressors().get(i).blankIsZero());
  }

  /** What is modelled of some values: for a running total its increases. */
  double[] flows(double[] values) {
    return total ? RunningTotal.increases(values) : values;
  }

  /** The last rows that a forecast rests on. */
  int window() {
    return Math.max(
        Math.max(LEAST_WINDOW, 4 * patience),
        Math.max(ensemble.memory() + noise.memory(), blocks.map(BlockMeans::memory).orElse(0)));
  }

  /** The cycles that tell a row's effect or its closure. */
  List<Cycle> cycles() {
    return Stream.concat(effects.design().cycles().stream(), Stream.ofNullable(closures.cycle()))
        .toList();
  }

  boolean hasCalendarDays() {
    return effects.hasCalendarDays() || inputs().hasEvents() || !closures.days().isEmpty();
  }

  boolean needsTimes() {
    return hasCalendarDays() || cycles().stream().anyMatch(Cycle::isDated);
  }

  /** Refuses a row without a time if the model follows the calendar. */
  void requireTime(long time) {
    if (time == Pace.NO_TIME && needsTimes()) {
      throw new BadInputException(
          "The model follows the calendar, but these rows have no dates. Set \"Time column\""
              + " (--time), as when the model was fitted.");
    }
  }

  void write(JsonOut out) throws IOException {
    out.put("runningTotal", total);
    out.object("closures", () -> closures.write(out));
    out.object("scale", () -> scale.write(out));
    out.object("effects", () -> effects.write(out));
    out.put("patience", patience);
    if (search.isPresent()) {
      out.put("seasons", search.get().seasons().stream().mapToDouble(rows -> rows).toArray());
      out.put("resolution", search.get().resolution());
      out.put("caution", search.get().caution());
    }
    ensemble.write(out);
    if (blocks.isPresent()) {
      out.object("blocks", () -> blocks.get().write(out));
    }
    out.object("noise", () -> noise.write(out));
    StoredNaiveError.write(out, naiveError);
    out.put("maximum", maximum < Double.POSITIVE_INFINITY ? maximum : Double.NaN);
  }

  static Parameters read(JsonFields in) {
    Scale scale = Scale.read(in.object("scale"));
    Effects effects = Effects.read(in.object("effects"));
    int patience = (int) StoredNumbers.within(in, "patience", 1, Limits.MAX_SEASON);
    return new Parameters(
        in.flag("runningTotal"),
        Closures.read(in.object("closures"), effects.design().regressors().size()),
        scale,
        effects,
        in.has("caution")
            ? Optional.of(
                new BreakSearch(
                    scale,
                    Arrays.stream(StoredNumbers.numbers(in, "seasons"))
                        .mapToObj(rows -> (int) rows)
                        .toList(),
                    patience,
                    StoredNumbers.variance(in, "resolution"),
                    StoredNumbers.within(in, "caution", 1, 1000)))
            : Optional.empty(),
        patience,
        Ensemble.read(in, scale),
        in.has("blocks")
            ? Optional.of(BlockMeans.read(in.object("blocks"), scale))
            : Optional.empty(),
        Noise.read(in.object("noise")),
        StoredNaiveError.read(in),
        in.has("maximum") ? in.number("maximum") : Double.POSITIVE_INFINITY);
  }
}
