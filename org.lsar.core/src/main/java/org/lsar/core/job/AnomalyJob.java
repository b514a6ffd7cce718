package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomalies;
import org.lsar.core.anomaly.Anomaly;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.chart.AnomalyPanels;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Values;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.table.TableRows;
import org.lsar.core.time.Time;

/**
 * Finds the anomalies of each series. It gives {@link Output#EVENTS}, strongest first across all
 * series, {@link Output#APPENDED} and {@link Output#SUMMARY}.
 */
public final class AnomalyJob implements Job {
  static final Column SEVERITY = Column.number("Severity");

  private static final Column LATEST_ALARMS = Column.integer("Latest alarms");

  /** What each column of values adds to the rows. The cleaned value comes last. */
  private static final List<Column> PER_ROW =
      List.of(
          Column.number("Anomaly score"),
          Column.flag("Anomaly"),
          Column.number("Expected value"),
          Column.number("Cleaned value"));

  private final AnomalyDetector detector;
  private final int latestRows;

  /**
   * A job with this detector.
   *
   * @param latestRows an event is a latest alarm if it starts in so many last rows of its series
   */
  public AnomalyJob(AnomalyDetector detector, int latestRows) {
    this.detector = detector;
    this.latestRows =
        Limits.requireRange("number of latest rows", latestRows, 1, Integer.MAX_VALUE);
  }

  /** The number of latest alarms in all series of this job's result. */
  public static int latestAlarms(Result result) {
    Table summary = result.table(Output.SUMMARY);
    int column = summary.indexOf(LATEST_ALARMS.name());
    int alarms = 0;
    for (Cursor row = summary.rows(); row.next(); ) {
      alarms += row.get(column) instanceof Integer count ? count : 0;
    }
    return alarms;
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private static TableLayout layout(InputSpec input) {
    TableLayout layout =
        new TableLayout("Anomalies of " + CommonColumns.subject(input.values()), input)
            .byColumn()
            .rankedBy("Highest severity")
            .with(Output.EVENTS, Column.text("Kind"), SEVERITY);
    Column time = input.time();
    if (time != null) {
      List.of("Start", "End", "Peak")
          .forEach(name -> layout.with(Output.EVENTS, new Column(name, time.type())));
    }
    for (String values : input.values()) {
      String suffix = layout.isByColumn() ? " (" + values + ")" : "";
      PER_ROW.forEach(
          column ->
              layout.with(Output.APPENDED, new Column(column.name() + suffix, column.type())));
    }
    return layout
        .with(
            Output.EVENTS,
            Column.count("First row"),
            Column.count("Last row"),
            Column.count("Peak row"),
            Column.number("Peak value"),
            Column.number("Expected value"),
            Column.flag("Latest"))
        .with(
            Output.SUMMARY,
            CommonColumns.OBSERVATIONS,
            Column.integer("Events"),
            Column.count("Flagged rows"),
            Column.number("Highest severity"),
            LATEST_ALARMS);
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    TableLayout layout = layout(input.spec());
    AnomalyRanking ranking = new AnomalyRanking(layout);
    Result result = Batch.run(layout, input, this::detect, ranking::add, monitor);
    // A series that cannot be judged keeps its values, so that the cleaned column can replace them.
    List<Values> appended = new ArrayList<>(result.appended());
    for (int column = 0; column < input.spec().values().size(); column++) {
      int place = (column + 1) * PER_ROW.size() - 1;
      appended.set(
          place,
          Views.zip(
              appended.get(place),
              input.rows().numbers(column),
              (cleaned, value) -> Double.isNaN(cleaned) ? value : cleaned));
    }
    return result.withAnomalies(ranking, appended);
  }

  private GroupReport detect(Group group, Monitor monitor) {
    Anomalies found = detector.detect(group.series(0, Preparation.DEFAULT), monitor.part(0, 0.95));
    Values values = group.values(0);
    Values flags = flags(found.events(), values);
    long observations = Scan.count(values, Scan::isPresent, monitor.part(0.95, 0.97));
    long flagged = Scan.count(flags, flag -> flag > 0, monitor.part(0.97, 1));
    // Empty rows at the end, such as those of days to come, must not hide an alarm.
    long newest = Scan.previous(values, values.size(), Scan::isPresent);
    long lastOld = group.ownRow(Math.max(0, newest)) - latestRows;
    List<Anomaly> events = found.events();
    int alarms = (int) events.stream().filter(each -> group.ownRow(each.first()) > lastOld).count();
    AnomalyPanels panels =
        new AnomalyPanels(group.spec().values().get(0), group::axis, group::time, values, found);
    return new GroupReport()
        .warn(found.warnings())
        .detail(panels)
        .appended(List.of(found.scores(), flags, found.expected(), found.cleaned()))
        .table(
            Output.EVENTS,
            () ->
                new TableRows(
                    events.size(),
                    index -> cells(group, events.get(index), found.expected(), lastOld)))
        .summary(
            TableRows.cells(
                observations,
                events.size(),
                flagged,
                events.isEmpty() ? null : events.get(0).severity(),
                alarms))
        .drawing(
            (chart, part) ->
                chart
                    .fact("Values", (double) observations)
                    .fact("Events", events.size())
                    .fact("Flagged rows", (double) flagged)
                    .add(panels.overview(part)));
  }

  private static List<@Nullable Object> cells(
      Group group, Anomaly event, Values expected, long lastOld) {
    Values values = group.values(0);
    // An absent time has no row of the table, so each of these moves inwards to one with a value.
    long first = Scan.next(values.slice(0, event.last() + 1), event.first(), Scan::isPresent);
    long last = Scan.previous(values, event.last() + 1, Scan::isPresent);
    long[] rows = {first < 0 ? last : first, last, event.peak()};
    List<@Nullable Object> cells = new ArrayList<>(List.of(event.kind().label(), event.severity()));
    for (int each = 0; group.spec().time() != null && each < rows.length; each++) {
      Time time = group.time(rows[each]);
      cells.add(time == null ? null : time.cell());
    }
    for (long row : rows) {
      cells.add((long) group.origin().copy(group.ownRow(row), 1)[0] + 1);
    }
    cells.add(values.copy(event.peak(), 1)[0]);
    cells.add(expected.copy(event.peak(), 1)[0]);
    cells.add(group.ownRow(event.first()) > lastOld);
    return cells;
  }

  /** 1 in the rows of the events and 0 elsewhere, but NaN where the value is missing. */
  private static Values flags(List<Anomaly> events, Values values) {
    long[] edges =
        events.stream()
            .flatMapToLong(event -> LongStream.of(event.first(), event.last() + 1))
            .sorted()
            .toArray();
    return Views.of(
        values.size(),
        (from, into, offset, count) -> {
          values.read(from, into, offset, count);
          int found = Arrays.binarySearch(edges, from);
          int passed = found < 0 ? -found - 1 : found;
          for (int i = 0; i < count; i++) {
            while (passed < edges.length && edges[passed] <= from + i) {
              passed++;
            }
            into[offset + i] = Double.isNaN(into[offset + i]) ? Double.NaN : passed % 2;
          }
        });
  }
}
