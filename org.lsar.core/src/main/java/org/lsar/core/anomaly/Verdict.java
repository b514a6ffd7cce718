package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.series.Values;

/** What was found in the rows that were judged. */
@SuppressWarnings("ArrayRecordComponent")
record Verdict(List<Anomaly> events, double[] scores, double[] expected, double[] cleaned) {
  /** The result for a series of so many rows, in which these start with row {@code first}. */
  Anomalies placed(int first, int rows, List<String> warnings) {
    return new Anomalies(
        events.stream()
            .map(
                each ->
                    new Anomaly(
                        each.first() + first,
                        each.last() + first,
                        each.peak() + first,
                        each.kind(),
                        each.severity()))
            .sorted(Comparator.comparingDouble(Anomaly::severity).reversed())
            .toList(),
        padded(scores, first, rows),
        padded(expected, first, rows),
        padded(cleaned, first, rows),
        List.copyOf(warnings));
  }

  private static Values padded(double[] column, int first, int rows) {
    double[] all = column;
    if (column.length < rows) {
      all = new double[rows];
      Arrays.fill(all, Double.NaN);
      System.arraycopy(column, 0, all, first, column.length);
    }
    Memory.holdIfLarge(all);
    return Values.of(all);
  }
}
