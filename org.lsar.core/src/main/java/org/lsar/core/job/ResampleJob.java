package org.lsar.core.job;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.Rows;
import org.lsar.core.chart.SeriesPanels;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Events;
import org.lsar.core.job.rows.GroupedRows;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.Buckets;
import org.lsar.core.time.Time;

/**
 * Brings events or uneven readings to one step, for each group and each column of values. It gives
 * {@link Output#RESAMPLED}, in which a row carries the time at which its step starts, and {@link
 * Output#SUMMARY}.
 *
 * <p>The step, the aggregate and the fill can each be left to the job, which chooses once for the
 * whole table. The summary then ends with the column {@link #SUMMARY}, which says what was done.
 */
public final class ResampleJob implements Job {
  /** How the values within one step become one. Missing values are passed over. */
  public enum Aggregate {
    MEAN,
    SUM,
    LAST,
    /** The number of values, which is 0 in a step without any. */
    COUNT,
    MIN,
    MAX,
    /**
     * For each column, the sum if it holds amounts or events, and the mean if it holds readings.
     */
    AUTO
  }

  /** What a step without a value gets. */
  public enum Fill {
    MISSING,
    ZERO,
    /** Zero for a sum of events in a step without a row; otherwise a missing value. */
    AUTO
  }

  /**
   * The step that the job chooses. Dates then keep their type. For a time column of numbers, the
   * columns of {@link Output#RESAMPLED} are unknown until the job runs.
   */
  public static final String AUTO_STEP = "auto";

  /** The column that a host adds to a table without numbers, with 1 in each row. */
  public static final String ROW_COUNT = "Count";

  /** The sentences on what was done, which are the same for all groups. */
  public static final Column SUMMARY = Column.text("Summary");

  /** With a smaller share of steps that have a row, the step is most likely a mistake. */
  private static final double FEW_FILLED = 0.25;

  /**
   * What is done to every group.
   *
   * @param zeros whether a sum is 0 in a step without a row
   */
  private record Settled(Buckets buckets, List<Aggregate> aggregates, boolean zeros) {}

  private final @Nullable Buckets buckets;
  private final Aggregate aggregate;
  private final Fill fill;
  private final boolean extended;

  /** A job for a step that {@link Buckets#parse} reads, such as "1d", or for {@link #AUTO_STEP}. */
  public ResampleJob(String step, Aggregate aggregate, Fill fill) {
    this(step.equalsIgnoreCase(AUTO_STEP) ? null : Buckets.parse(step), aggregate, fill, false);
  }

  private ResampleJob(@Nullable Buckets buckets, Aggregate aggregate, Fill fill, boolean extended) {
    this.buckets = buckets;
    this.aggregate = aggregate;
    this.fill = fill;
    this.extended = extended;
  }

  /**
   * Carries each group on to the newest time of the whole table, as for a product that stopped
   * selling.
   */
  public ResampleJob extended() {
    return new ResampleJob(buckets, aggregate, fill, true);
  }

  private boolean chooses() {
    return buckets == null || aggregate == Aggregate.AUTO || fill == Fill.AUTO;
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    Map<Output, List<Column>> all = new LinkedHashMap<>(layout(input, buckets).columns());
    if (buckets == null && holdsNumbers(time(input))) {
      all.remove(Output.RESAMPLED);
    }
    return all;
  }

  private static TimeColumn time(InputSpec input) {
    TimeColumn time = input.timeColumn();
    if (time == null) {
      throw new BadInputException("Resampling needs times. Choose the \"Time column\" (--time).");
    }
    return time;
  }

  private static boolean holdsNumbers(TimeColumn time) {
    return time.type().compareTo(Time.Type.NUMBER) <= 0;
  }

  private boolean keepsType(TimeColumn time) {
    return buckets == null && !holdsNumbers(time);
  }

  private TableLayout layout(InputSpec input, @Nullable Buckets step) {
    TimeColumn time = time(input);
    Column column =
        step == null || keepsType(time)
            ? time.column()
            : new Column(time.column().name(), TimeColumn.typeOf(step.typeFor(time.type())));
    TableLayout layout =
        new TableLayout("Resampled " + CommonColumns.subject(input.values()), input)
            .with(Output.RESAMPLED, column.avoiding(input.values()))
            .with(Output.RESAMPLED, input.values().stream().map(Column::number).toList())
            .with(
                Output.SUMMARY,
                Column.count("Rows"),
                Column.count("Steps"),
                Column.count("Empty steps"))
            .with(Output.SUMMARY, TableLayout.NOTES);
    return chooses() ? layout.with(Output.SUMMARY, SUMMARY) : layout;
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    // Refuses columns that do not suit, before their rows are looked at.
    columns(input.spec());
    Settled settled = countingSteps(() -> settle(input, monitor.silent()));
    Time until = extended ? input.rows().newest(monitor) : null;
    String done = describe(input.spec(), settled);
    return Batch.runOnEvents(
        layout(input.spec(), settled.buckets),
        input,
        (group, part) -> resample(input.rows(), group, settled, until, done, part),
        monitor);
  }

  private static <T> T countingSteps(Supplier<T> work) {
    try {
      return work.get();
    } catch (ArithmeticException | DateTimeException e) {
      throw new BadInputException(
          "The times cannot be counted in such steps. Choose another step.", e);
    }
  }

  private Settled settle(Input input, Monitor monitor) {
    List<String> names = input.spec().values();
    List<Aggregate> aggregates = new ArrayList<>(Collections.nCopies(names.size(), aggregate));
    if (buckets != null && !chooses()) {
      return new Settled(buckets, aggregates, false);
    }
    ResampleChoice choice = new ResampleChoice(input.rows(), monitor);
    for (int column = 0; aggregate == Aggregate.AUTO && column < names.size(); column++) {
      aggregates.set(column, choice.aggregate(names.get(column), column));
    }
    boolean sums = aggregates.contains(Aggregate.SUM);
    return new Settled(
        buckets != null ? buckets : choice.step(sums || aggregate == Aggregate.COUNT),
        aggregates,
        fill == Fill.AUTO && sums && !choice.areSeries());
  }

  private String describe(InputSpec input, Settled settled) {
    List<String> parts = new ArrayList<>();
    for (int column = 0; column < input.values().size(); column++) {
      String name = "\"" + input.values().get(column) + "\"";
      parts.add(
          switch (settled.aggregates.get(column)) {
            case SUM -> "the sum of " + name;
            case LAST -> "the last value of " + name;
            case COUNT -> "the count in " + name;
            case MIN -> "the minimum of " + name;
            case MAX -> "the maximum of " + name;
            case MEAN, AUTO -> "the mean of " + name;
          });
    }
    return Text.format(
        "Each row holds %s for a step of %s%s. In a step without a row, %s.",
        String.join(" and ", parts),
        settled.buckets.describe(),
        input.groups().isEmpty() ? "" : ", by " + input.groupNames(),
        fill == Fill.ZERO || aggregate == Aggregate.COUNT
            ? "that is 0"
            : settled.zeros ? "a sum is 0" : "that is missing");
  }

  private GroupReport resample(
      GroupedRows table,
      int group,
      Settled settled,
      @Nullable Time until,
      String done,
      Monitor monitor) {
    Events events = new Events(table, group, monitor.silent());
    if (events.size() == 0) {
      throw new BadInputException("No row has a time. Check the time column.");
    }
    List<Resampled.Rule> rules =
        settled.aggregates.stream()
            .map(
                each -> {
                  double blank = fill == Fill.ZERO || each == Aggregate.COUNT ? 0 : Double.NaN;
                  return new Resampled.Rule(
                      each, blank, settled.zeros && each == Aggregate.SUM ? 0 : blank);
                })
            .toList();
    Resampled steps =
        countingSteps(
            () -> new Resampled(events, settled.buckets, rules, table.spool(), until, monitor));
    GroupReport report = new GroupReport();
    if (events.undated() > 0) {
      report.warn(List.of("Left out " + Text.count(events.undated(), "row") + " without a time."));
    }
    if (settled.aggregates.contains(Aggregate.SUM) || aggregate == Aggregate.COUNT) {
      report.warn(steps.unevenSums());
    }
    if (fill != Fill.ZERO && steps.count() - steps.empty() < FEW_FILLED * steps.count()) {
      report.warn(
          List.of(
              "Most steps of "
                  + settled.buckets.describe()
                  + " have no row. Choose a longer step (--step)."));
    }
    List<@Nullable Object> counts =
        TableRows.cells(events.size(), (long) steps.count(), steps.empty());
    boolean keepsType = keepsType(time(table.spec()));
    return report
        .summary(chooses() ? TableRows.join(counts, TableRows.cells(null, null, done)) : counts)
        .table(Output.RESAMPLED, () -> steps.rows(keepsType))
        .drawing((chart, part) -> draw(table.spec(), steps, chart.paragraph(done), part));
  }

  private static void draw(InputSpec spec, Resampled steps, Chart chart, Monitor monitor) {
    chart.fact("Steps", steps.count()).fact("Empty steps", (double) steps.empty());
    Rows axis =
        Rows.timed(Objects.requireNonNull(spec.time()).name(), steps.time(0), steps.positions());
    for (int column = 0; column < spec.values().size(); column++) {
      chart.add(
          SeriesPanels.series(spec.values().get(column), axis, steps.values(column), monitor));
    }
  }
}
