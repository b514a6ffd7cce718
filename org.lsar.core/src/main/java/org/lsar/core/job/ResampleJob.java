package org.lsar.core.job;

import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 */
public final class ResampleJob implements Job {
  /** How the values within one step become one. Missing values are passed over. */
  public enum Aggregate {
    MEAN,
    SUM,
    LAST
  }

  /** What a step without a value gets. */
  public enum Fill {
    MISSING,
    ZERO
  }

  private final Buckets buckets;
  private final Aggregate aggregate;
  private final Fill fill;
  private final boolean extended;

  /** A job for a step that {@link Buckets#parse} reads, such as "1d". */
  public ResampleJob(String step, Aggregate aggregate, Fill fill) {
    this(Buckets.parse(step), aggregate, fill, false);
  }

  private ResampleJob(Buckets buckets, Aggregate aggregate, Fill fill, boolean extended) {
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

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private TableLayout layout(InputSpec input) {
    TimeColumn time = input.timeColumn();
    if (time == null) {
      throw new BadInputException("Resampling needs times. Choose the \"Time column\" (--time).");
    }
    Column column =
        new Column(time.column().name(), TimeColumn.typeOf(buckets.typeFor(time.type())));
    return new TableLayout("Resampled " + CommonColumns.subject(input.values()), input)
        .with(Output.RESAMPLED, column.avoiding(input.values()))
        .with(Output.RESAMPLED, input.values().stream().map(Column::number).toList())
        .with(
            Output.SUMMARY,
            Column.count("Rows"),
            Column.count("Steps"),
            Column.count("Empty steps"));
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    TableLayout layout = layout(input.spec());
    Time until = extended ? input.rows().newest(monitor) : null;
    return Batch.runOnEvents(
        layout, input, (group, part) -> resample(input.rows(), group, until, part), monitor);
  }

  private GroupReport resample(
      GroupedRows table, int group, @Nullable Time until, Monitor monitor) {
    Events events = new Events(table, group, monitor.silent());
    if (events.size() == 0) {
      throw new BadInputException("No row has a time. Check the time column.");
    }
    Resampled steps;
    try {
      steps = new Resampled(events, buckets, aggregate, table.spool(), until, monitor);
    } catch (ArithmeticException | DateTimeException e) {
      throw new BadInputException(
          "The times cannot be counted in such steps. Choose another step.", e);
    }
    GroupReport report = new GroupReport();
    if (events.undated() > 0) {
      report.warn(List.of("Left out " + Text.count(events.undated(), "row") + " without a time."));
    }
    if (aggregate == Aggregate.SUM) {
      report.warn(steps.unevenSums());
    }
    double empty = fill == Fill.ZERO ? 0 : Double.NaN;
    return report
        .summary(TableRows.cells(events.size(), (long) steps.count(), steps.empty()))
        .table(Output.RESAMPLED, () -> steps.rows(empty))
        .drawing((chart, part) -> draw(table.spec(), steps, empty, chart, part));
  }

  private static void draw(
      InputSpec spec, Resampled steps, double empty, Chart chart, Monitor monitor) {
    chart.fact("Steps", steps.count()).fact("Empty steps", (double) steps.empty());
    Rows axis =
        Rows.timed(Objects.requireNonNull(spec.time()).name(), steps.time(0), steps.positions());
    for (int column = 0; column < spec.values().size(); column++) {
      chart.add(
          SeriesPanels.series(
              spec.values().get(column), axis, steps.values(column, empty), monitor));
    }
  }
}
