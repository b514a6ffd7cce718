package org.lsar.core.job;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** The page that lists all series of a result: first those that failed, then from the worst. */
final class RankedPage {
  private RankedPage() {}

  /** The JSON of the page, where {@code charts} draws the series with an index in the result. */
  static String of(
      TableLayout layout,
      List<GroupResult> groups,
      IntFunction<Chart> charts,
      @Nullable Chart overview,
      Monitor monitor) {
    String label = Objects.requireNonNull(layout.score());
    int column =
        layout.ungrouped(Output.SUMMARY).stream().map(Column::name).toList().indexOf(label);
    String[] names = new String[groups.size()];
    double[] scores = new double[names.length];
    for (int index = 0; index < names.length; index++) {
      monitor.checkCancelled();
      GroupResult group = groups.get(index);
      names[index] = group.key().label() + (group.error().isPresent() ? " (failed)" : "");
      scores[index] =
          group.error().isPresent() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      TableRows rows = group.ownRows(Output.SUMMARY);
      for (int row = 0; row < rows.count(); row++) {
        if (rows.row().apply(row).get(column) instanceof Double score && score > scores[index]) {
          scores[index] = score;
        }
      }
    }
    int[] order =
        IntStream.range(0, names.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -scores[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    Chart.Ranking ranking =
        new Chart.Ranking(
            label,
            Arrays.stream(order).mapToObj(index -> names[index]).toList(),
            Arrays.stream(order).mapToDouble(index -> scores[index]).toArray());
    return Chart.toJson(
        layout.title(), layout.keyName(), ranking, rank -> charts.apply(order[rank]), overview);
  }
}
