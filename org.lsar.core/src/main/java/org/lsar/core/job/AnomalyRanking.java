package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.AnomalyPage;
import org.lsar.core.chart.AnomalyPanels;
import org.lsar.core.chart.Chart;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;
import org.lsar.core.table.TableRows;

/** The events of all series of an {@link AnomalyJob}, strongest first, as a table and as a page. */
final class AnomalyRanking {
  /** An event, with its place among those of its series. */
  private record Entry(int series, int place, double severity, List<@Nullable Object> cells) {}

  private final TableLayout layout;
  private final int severityColumn;
  private final List<Entry> entries = new ArrayList<>();
  private int count;

  AnomalyRanking(TableLayout layout) {
    this.layout = layout;
    severityColumn = layout.ungrouped(Output.EVENTS).indexOf(AnomalyJob.SEVERITY);
  }

  /** Takes the events of the next series. */
  void add(GroupResult series) {
    TableRows rows = series.ownRows(Output.EVENTS);
    List<@Nullable Object> key = layout.keyCells(Output.EVENTS, series.key());
    for (int place = 0; place < rows.count(); place++) {
      List<@Nullable Object> cells = rows.row().apply(place);
      double severity = (Double) Objects.requireNonNull(cells.get(severityColumn));
      entries.add(new Entry(count, place, severity, TableRows.join(key, cells)));
    }
    count++;
  }

  private List<Entry> ranked() {
    return entries.stream().sorted(Comparator.comparingDouble(Entry::severity).reversed()).toList();
  }

  Table table() {
    List<Entry> ranked = ranked();
    return TableRows.stack(
        layout.columns(Output.EVENTS),
        1,
        block -> new TableRows(ranked.size(), row -> ranked.get(row).cells()));
  }

  /** The JSON of the page: the strongest events with their series, and then the first series. */
  String page(List<GroupResult> groups, Function<GroupResult, Chart> charts, Monitor monitor) {
    AnomalyPage page =
        new AnomalyPage(
            layout.title(), layout.isGrouped() ? layout.keyName() : null, count, entries.size());
    record Drawn(int chart, AnomalyPanels panels) {}
    Map<Integer, Drawn> drawn = new HashMap<>();
    Function<Integer, Drawn> draw =
        index -> {
          GroupResult group = groups.get(index);
          return new Drawn(
              page.add(group.key().label(), charts.apply(group)),
              group.detail(AnomalyPanels.class).orElseThrow());
        };
    for (Entry entry : ranked()) {
      if (page.isFull()) {
        break;
      }
      monitor.checkCancelled();
      Drawn series = drawn.computeIfAbsent(entry.series(), draw);
      page.addEvent(series.chart(), series.panels(), entry.place(), monitor);
    }
    for (int index = 0; index < count && page.takesMoreSeries(); index++) {
      if (!drawn.containsKey(index)) {
        page.add(groups.get(index).key().label(), charts.apply(groups.get(index)));
      }
    }
    return page.toJson();
  }
}
