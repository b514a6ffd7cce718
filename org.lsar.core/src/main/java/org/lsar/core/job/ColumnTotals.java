package org.lsar.core.job;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.internal.hierarchy.Hierarchy.Total;
import org.lsar.core.internal.hierarchy.Histories;
import org.lsar.core.internal.hierarchy.Reconciliation;
import org.lsar.core.internal.hierarchy.Reconciliation.Part;
import org.lsar.core.internal.hierarchy.Reconciliation.Sum;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.Adjustment.Move;
import org.lsar.core.job.Summand.Errors;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * The totals of one column of values, or of a joint model's columns.
 *
 * <p>A sum of movable groups is forecast from its own history. That forecast is reconciled with the
 * groups' and gives the sum its bounds. Any other sum is plain, with bounds from the groups'
 * errors.
 */
final class ColumnTotals {
  /** A sum's errors are added over at most this share of their rows. */
  private static final int LEAST_SPANS = 12;

  /** A sum whose groups have just lost this share of it cannot tell which of them it concerns. */
  private static final double LARGE = 0.1;

  /** A total's quantile for a row of the table, given the row's final mean. */
  @FunctionalInterface
  private interface Bounds {
    double at(int row, double mean, int share);
  }

  /** A sum's forecast from its own history, at each step. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Own(double[] means, double[] spreads, Bounds bounds) {}

  private final ModelSpec spec;
  private final Planning planning;
  private final CommonSteps steps;

  /** The indexes in a result of the groups that are summed. */
  private final int[] groups;

  /** Those of the bounds, and then the quantiles. */
  private final double[] shares;

  /** The steps up to the end of each period; null if there is a row for each step. */
  private final int @Nullable [] ends;

  /** The distinct sums of several groups, as indexes into {@link #groups}, with their bounds. */
  private final Map<IntBuffer, Bounds> sums = new HashMap<>();

  private final List<Total> totals;
  private final List<int[]> members;
  private final List<String> warnings = new ArrayList<>();
  private final Memory.Hold hold = Memory.hold(this);

  /**
   * Plans the totals.
   *
   * @param indexes for each key that the totals refer to, the index of its series in a result, or
   *     -1 if it is left out
   */
  ColumnTotals(
      ModelSpec spec, ForecastJob job, CommonSteps steps, List<Total> totals, int[] indexes) {
    this.spec = spec;
    this.steps = steps;
    this.totals = totals;
    planning = job.planning();
    groups = Arrays.stream(indexes).filter(index -> index >= 0).toArray();
    int[] places = new int[indexes.length];
    for (int key = 0, place = 0; key < places.length; key++) {
      places[key] = indexes[key] < 0 ? -1 : place++;
    }
    members =
        totals.stream()
            .map(
                each ->
                    Arrays.stream(each.members())
                        .map(key -> places[key])
                        .filter(place -> place >= 0)
                        .toArray())
            .toList();
    shares =
        Stream.concat(
                Stream.of((1 - job.level()) / 2, (1 + job.level()) / 2),
                planning.quantiles().stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    ends =
        planning.sumBy() == null
            ? null
            : Stretches.of(planning.sumBy(), steps.clock(), steps.horizon()).ends();
    hold.grow(
        Text.format(
            "Totalling %s over %s",
            Text.count(groups.length, "group"), Text.count(steps.horizon(), "step")),
        (5.0 * groups.length + (3.0 + shares.length) * totals.size())
            * steps.horizon()
            * Double.BYTES,
        "Lower the horizon, or select fewer group columns");
  }

  List<String> warnings() {
    return warnings;
  }

  /**
   * Settles the bounds of the totals and the means of the groups.
   *
   * @param own each series forecast by itself over the common steps, at {@link Summand#LEVEL}
   * @return the moves of those that change, by their indexes
   */
  Map<Integer, Move> reconcile(List<GroupResult> own, Monitor monitor) {
    List<int[]> distinct =
        members.stream()
            .filter(each -> each.length > 1)
            .map(IntBuffer::wrap)
            .distinct()
            .map(IntBuffer::array)
            .toList();
    try (Spool spool = new Spool()) {
      SpooledColumn store = spool.newColumn();
      List<Summand> parts =
          each(monitor.part(0, 0.1), groups.length, i -> Summand.of(own.get(groups[i]), store));
      List<Optional<Own>> forecasts =
          each(
              monitor.part(0.1, 0.8),
              distinct.size(),
              j -> forecast(pick(parts, distinct.get(j)), quiet(monitor)));
      Map<IntBuffer, Own> known = new LinkedHashMap<>();
      List<int[]> plain = new ArrayList<>();
      for (int j = 0; j < distinct.size(); j++) {
        int[] sum = distinct.get(j);
        forecasts
            .get(j)
            .ifPresentOrElse(found -> known.put(IntBuffer.wrap(sum), found), () -> plain.add(sum));
      }
      known.forEach((sum, found) -> sums.put(sum, found.bounds));
      pool(plain, parts, own, spool.newColumn(), monitor.part(0.8, 0.95));
      if (parts.stream().anyMatch(part -> Double.isFinite(part.maximum()))) {
        warnings.add(
            "The series have an upper limit, and the totals add them up. If they are shares or"
                + " rates, such sums mean nothing: forecast the amounts instead.");
      }
      if (parts.stream().anyMatch(Summand::medians)) {
        warnings.add(
            "Models of the log forecast medians, whose sum lies below the expected total. For totals"
                + " without that bias, fit without the log or with Auto Forecast.");
      }
      return moves(parts, known, monitor.part(0.95, 1));
    }
  }

  private static Monitor quiet(Monitor monitor) {
    return monitor.silent().withThreads(1);
  }

  /** Runs tasks in parallel, each of which may wait for memory. */
  static <T> List<T> each(Monitor monitor, int count, IntFunction<T> task) {
    return Parallel.map(monitor, count, i -> Memory.run(quiet(monitor), () -> task.apply(i)));
  }

  private static <T> List<T> pick(List<T> all, int[] indexes) {
    return Arrays.stream(indexes).mapToObj(all::get).toList();
  }

  /** Empty if the groups know more than the history of their sum could tell. */
  private Optional<Own> forecast(List<Summand> parts, Monitor monitor) {
    if (!parts.stream().allMatch(Summand::movable)) {
      return Optional.empty();
    }
    double[] history = Histories.sum(parts.stream().map(Summand::history).toList());
    int[] known =
        IntStream.range(0, history.length).filter(row -> !Double.isNaN(history[row])).toArray();
    if (2 * known.length < history.length || known[known.length - 1] < history.length - 1) {
      return Optional.empty();
    }
    if (parts.stream().mapToDouble(Summand::atStake).sum()
        > LARGE * Math.abs(history[history.length - 1])) {
      return Optional.empty();
    }
    Covariates future = steps.clock() == null ? Covariates.NONE : steps.clock().future();
    Series series =
        Series.of(history)
            .withCovariates(future.from(-history.length))
            .slice(known[0], history.length);
    Recipe recipe = spec.options() == null ? Recipe.of(Method.AUTO) : new Recipe(spec.options());
    Outlook outlook =
        recipe
            .learner()
            .fit(series, monitor)
            .forecaster()
            .outlooks(steps.horizon(), future, monitor)
            .get(0);
    Outlook rows = ends == null ? outlook : outlook.sums(ends);
    double[] means = rows.mean();
    double[][] quantiles = Arrays.stream(shares).mapToObj(rows::quantiles).toArray(double[][]::new);
    boolean floored = parts.stream().allMatch(Summand::floored);
    return Optional.of(
        new Own(
            outlook.mean(),
            Summand.spreads(outlook),
            (row, mean, share) ->
                new Move(new double[] {means[row]}, new double[] {mean}, floored)
                    .quantile(0, shares[share], quantiles[share][row])));
  }

  /**
   * Groups err together, which the variances do not tell, so sums get more weight: the total of all
   * by its number of groups, and the others by the root of theirs. Chosen on the training parts of
   * the tourism and prescription data, as docs/accuracy.md tells.
   */
  private double weight(int[] sum) {
    return sum.length == groups.length ? sum.length : Math.sqrt(sum.length);
  }

  private Map<Integer, Move> moves(
      List<Summand> parts, Map<IntBuffer, Own> known, Monitor monitor) {
    // Squares of very large or small values would leave the range of numbers.
    double unit =
        parts.stream()
            .flatMapToDouble(part -> Arrays.stream(part.spreads()))
            .reduce(Double.MIN_NORMAL, Math::max);
    List<double[]> solved =
        Parallel.map(
            monitor,
            steps.horizon(),
            step -> {
              List<Part> own = new ArrayList<>();
              for (Summand part : parts) {
                double mean = part.means()[step];
                double spread = part.floored() && mean == 0 ? 0 : part.spreads()[step] / unit;
                own.add(new Part(mean, spread * spread, part.floored()));
              }
              List<Sum> given = new ArrayList<>();
              known.forEach(
                  (sum, of) ->
                      given.add(
                          new Sum(
                              sum.array(),
                              of.means[step],
                              Math.pow(of.spreads[step] / unit, 2) / weight(sum.array()))));
              return Reconciliation.of(own, given);
            });
    Map<Integer, Move> moves = new HashMap<>();
    for (int i = 0; i < groups.length; i++) {
      int part = i;
      double[] from = parts.get(i).means();
      double[] to = solved.stream().mapToDouble(step -> step[part]).toArray();
      if (!Arrays.equals(from, to)) {
        moves.put(groups[i], new Move(from, to, parts.get(i).floored()));
      }
    }
    return moves;
  }

  /** Gives plain sums their bounds. */
  private void pool(
      List<int[]> plain,
      List<Summand> parts,
      List<GroupResult> own,
      SpooledColumn store,
      Monitor monitor) {
    BitSet needed = new BitSet();
    plain.forEach(sum -> Arrays.stream(sum).forEach(needed::set));
    List<List<Errors>> errors =
        each(
            monitor,
            groups.length,
            i ->
                needed.get(i)
                    ? Errors.of(own.get(groups[i]), spec, ends, store, quiet(monitor))
                    : List.of());
    boolean guessed = false;
    for (int[] sum : plain) {
      monitor.checkCancelled();
      DoubleStream.Builder spreads = DoubleStream.builder();
      for (int series = 0; series < errors.get(sum[0]).size(); series++) {
        int column = series;
        List<Errors> each = pick(errors, sum).stream().map(all -> all.get(column)).toList();
        OptionalDouble correlation = correlation(each);
        guessed |= correlation.isEmpty();
        for (int row = 0; row < rows(); row++) {
          spreads.add(spread(each, row, correlation.orElse(1)));
        }
      }
      sums.put(IntBuffer.wrap(sum), pooled(pick(parts, sum), spreads.build().toArray()));
    }
    if (guessed) {
      warnings.add(
          "Too few past rows are at hand to tell how far the groups err together, so the bounds of"
              + " some totals take them to err as one, and may be far too wide. Supply a longer history.");
    }
  }

  private int rows() {
    return ends == null ? steps.horizon() : ends.length;
  }

  private int stepsIn(int row) {
    return ends == null ? 1 : ends[row] - (row == 0 ? 0 : ends[row - 1]);
  }

  /** Empty unless most of the groups have past errors. */
  private OptionalDouble correlation(List<Errors> groupErrors) {
    List<Values> past =
        groupErrors.stream().map(Errors::past).filter(each -> each.size() > 0).toList();
    if (2 * past.size() <= groupErrors.size()) {
      return OptionalDouble.empty();
    }
    long most = past.stream().mapToLong(Values::size).max().orElse(0) / LEAST_SPANS;
    int period = IntStream.range(0, rows()).map(this::stepsIn).max().orElse(1);
    return OptionalDouble.of(
        Histories.correlation(past, (int) Math.max(2, Math.min(period, most))));
  }

  private static double spread(List<Errors> groupErrors, int row, double correlation) {
    double together = 0;
    double apart = 0;
    for (Errors each : groupErrors) {
      together += each.spreads()[row];
      apart = Math.hypot(apart, each.spreads()[row]);
    }
    return Math.hypot(Math.sqrt(correlation) * together, Math.sqrt(1 - correlation) * apart);
  }

  private Bounds pooled(List<Summand> parts, double[] spreads) {
    boolean floored = parts.stream().allMatch(Summand::floored);
    boolean whole = parts.stream().allMatch(Summand::whole);
    double maximum = parts.stream().mapToDouble(Summand::maximum).sum();
    return (row, mean, share) -> {
      double variance = spreads[row] * spreads[row];
      Predictive sum =
          !floored
              ? Predictive.of(mean, p -> mean + spreads[row] * Normal.twoSided(2 * p - 1))
              : whole && variance > mean
                  ? Predictive.counts(mean, variance)
                  : Predictive.gamma(mean, variance);
      // Counts steadier than the Poisson's are whole too, or a total of 0 would miss its bounds.
      Predictive shown =
          floored && whole ? Predictive.of(mean, p -> Math.rint(sum.quantile(p))) : sum;
      return Math.min(maximum * stepsIn(row % rows()), shown.bound(shares[share]));
    };
  }

  /**
   * The rows of the totals that have a group. They add up the very cells of the groups' rows.
   *
   * @param columns those of a group's rows
   */
  List<Result.Block> blocks(List<GroupResult> adjusted, List<Column> columns, Monitor monitor) {
    int forecast = columns.indexOf(Column.number("Forecast"));
    int actual = columns.indexOf(TotalsTable.ACTUAL);
    GroupResult first = adjusted.get(groups[0]);
    List<double[][]> cells =
        Parallel.map(
            monitor, groups.length, i -> numbers(adjusted.get(groups[i]), forecast, actual));
    TableRows pattern = first.ownRows(Output.TOTALS);
    List<Result.Block> blocks = new ArrayList<>();
    for (int j = 0; j < totals.size(); j++) {
      int[] sum = members.get(j);
      int leftOut = totals.get(j).members().length - sum.length;
      Bounds bounds = sums.get(IntBuffer.wrap(sum));
      Supplier<TableRows> rows =
          () -> {
            TableRows like =
                bounds == null ? adjusted.get(groups[sum[0]]).ownRows(Output.TOTALS) : pattern;
            return new TableRows(
                like.count(),
                row -> {
                  List<@Nullable Object> own = new ArrayList<>(like.row().apply(row));
                  own.set(columns.indexOf(TotalsTable.LEFT_OUT), leftOut);
                  if (bounds != null) {
                    double mean = Arrays.stream(sum).mapToDouble(i -> cells.get(i)[0][row]).sum();
                    own.set(forecast, mean);
                    for (int share = 0; share < shares.length; share++) {
                      own.set(forecast + 1 + share, bounds.at(row, mean, share));
                    }
                    if (actual >= 0) {
                      own.set(
                          actual, Arrays.stream(sum).mapToDouble(i -> cells.get(i)[1][row]).sum());
                    }
                  }
                  return own;
                });
          };
      if (sum.length > 0) {
        blocks.add(new Result.Block(new GroupKey(totals.get(j).key(), first.key().column()), rows));
      }
    }
    return blocks;
  }

  /** Those of some columns of a group's rows that the table has. */
  private static double[][] numbers(GroupResult group, int... columns) {
    if (group.error().isPresent()) {
      throw new BadInputException(Notices.about(List.of(group.key()), group.error().get()));
    }
    TableRows rows = group.ownRows(Output.TOTALS);
    return Arrays.stream(columns)
        .filter(column -> column >= 0)
        .mapToObj(
            column ->
                IntStream.range(0, rows.count())
                    .mapToDouble(
                        row ->
                            rows.row().apply(row).get(column) instanceof Double cell
                                ? cell
                                : Double.NaN)
                    .toArray())
        .toArray(double[][]::new);
  }
}
