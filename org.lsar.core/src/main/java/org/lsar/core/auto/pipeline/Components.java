package org.lsar.core.auto.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.distribution.Family;
import org.lsar.core.auto.distribution.Support;
import org.lsar.core.auto.rows.Closures;
import org.lsar.core.auto.rows.Input;
import org.lsar.core.auto.term.Effects;
import org.lsar.core.auto.term.Term;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Limits;

/**
 * Splits forecasts into a level and effects that add up to them. Effects add up on the model's
 * scale, so what they change together in the series' own unit is shared out in proportion.
 */
final class Components {
  private final Parameters model;
  private final Family family;
  private final double level;
  private final double[] columns;
  private final int size;
  private final double[][] forecasts;
  private final Map<Parts.Kind, double[]> parts = new EnumMap<>(Parts.Kind.class);
  private final Map<String, double[]> regressors = new LinkedHashMap<>();

  /** The terms of each cycle, each input and the calendar, and the column that they go to. */
  private final List<Effects> groups = new ArrayList<>();

  private final List<double[]> targets = new ArrayList<>();

  /** For so many rows, with bounds that have this coverage. */
  Components(Parameters model, Support support, int size, double level) {
    this.model = model;
    this.size = size;
    this.level = Limits.requireFraction("confidence level", level);
    family = new Family(model.scale(), model.noise(), support);
    columns = model.effects().newColumns();
    forecasts = new double[][] {new double[size], new double[size], new double[size]};
    List<Cycle> cycles = model.effects().design().cycles();
    IntStream.range(0, cycles.size())
        .forEach(i -> group(term -> term.cycle() == i, column(kind(cycles.get(i)))));
    IntStream.range(0, model.inputs().list().size())
        .forEach(i -> group(term -> term.regressor() == i, column(i)));
    if (model.effects().hasCalendarDays()) {
      group(term -> term.cycle() < 0 && term.regressor() < 0, column(Parts.Kind.CALENDAR));
    }
  }

  private void group(Predicate<Term> terms, double[] target) {
    groups.add(model.effects().only(terms));
    targets.add(target);
  }

  private double[] column(Parts.Kind kind) {
    return parts.computeIfAbsent(kind, key -> new double[size]);
  }

  private double[] column(int input) {
    Input own = model.inputs().list().get(input);
    return own.kind() == Input.Kind.EVENT
        ? column(Parts.Kind.CALENDAR)
        : regressors.computeIfAbsent(own.source(), key -> new double[size]);
  }

  /** Without dates, nothing says what a period is. */
  private static Parts.Kind kind(Cycle cycle) {
    return switch (cycle.unit()) {
      case DAY -> Parts.Kind.DAY;
      case WEEK -> Parts.Kind.WEEK;
      case YEAR, MONTHS_12, WEEKS_52 -> Parts.Kind.YEAR;
      case MONTH, ROWS -> Parts.Kind.OTHER;
    };
  }

  void set(int index, Outcomes.Step step) {
    double mean = step.value().mean();
    forecasts[0][index] = mean;
    forecasts[1][index] = Double.isNaN(mean) ? mean : step.value().bound((1 - level) / 2);
    forecasts[2][index] = Double.isNaN(mean) ? mean : step.value().bound((1 + level) / 2);
    double[] effects = groups.stream().mapToDouble(each -> each.at(step.row(), columns)).toArray();
    double sum = Arrays.stream(effects).sum();
    double distance = Math.abs(sum) < 1e-6 ? 1e-6 : sum;
    double plain = family.mean(step.level(), step.growth());
    double open = family.mean(model.effects().added(step.level(), distance), step.growth());
    double[] closing = closing(step);
    // A stock-out or a limit shrinks all parts alike.
    double kept = closing == null && !model.total() && open > 0 ? Math.min(1, mean / open) : 1;
    double rest = mean;
    for (int i = 0; i < effects.length; i++) {
      double part = kept * effects[i] * (open - plain) / distance;
      targets.get(i)[index] += part;
      rest -= part;
    }
    if (closing != null) {
      closing[index] -= open;
      rest += open;
    }
    column(Parts.Kind.LEVEL)[index] = rest;
  }

  /** The column of what closes a row; null if it is open. */
  private double @Nullable [] closing(Outcomes.Step step) {
    Closures closures = model.closures();
    Cycle cycle = closures.cycle();
    if (!closures.isClosed(step.row().index(), step.row().time(), step.cells())) {
      return null;
    } else if (closures.closingFlag(step.cells()) >= 0) {
      return column(closures.closingFlag(step.cells()));
    }
    return column(
        cycle == null || closures.isClosedDay(step.row().time())
            ? Parts.Kind.CALENDAR
            : kind(cycle));
  }

  /**
   * The members follow a week that has changed since the terms were fitted. That belongs to the
   * weekly pattern, so what the level repeats over the nearest cycles is moved there.
   */
  private void moveWiggles(Cycle cycle) {
    int period = (int) Math.round(cycle.period());
    double[] levels = column(Parts.Kind.LEVEL);
    double[] wiggles = new double[size];
    for (int row = 0; row < size; row++) {
      int from = row - period / 2;
      wiggles[row] =
          from < 0 || from + period > size
              ? Double.NaN
              : levels[row] - Statistics.mean(levels, from, from + period);
    }
    double[] pattern = column(kind(cycle));
    double[] near = new double[9];
    for (int each = 0; each < size; each++) {
      int row = each;
      Arrays.setAll(
          near,
          i -> {
            int at = row + (i - near.length / 2) * period;
            return at < 0 || at >= size ? Double.NaN : wiggles[at];
          });
      double repeated = Statistics.present(near) > 0 ? Medians.of(near) : 0;
      levels[row] -= repeated;
      pattern[row] += repeated;
    }
  }

  Parts parts(long first, IntFunction<@Nullable String> setAside) {
    model.effects().design().cycles().stream()
        .findFirst()
        .filter(cycle -> !cycle.isYear() && cycle.period() <= 300)
        .ifPresent(this::moveWiggles);
    Stream.concat(parts.values().stream(), regressors.values().stream())
        .forEach(
            part -> Arrays.setAll(part, i -> Double.isNaN(forecasts[0][i]) ? Double.NaN : part[i]));
    return new Parts(first, forecasts[0], forecasts[1], forecasts[2], parts, regressors, setAside);
  }
}
