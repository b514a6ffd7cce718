package org.lsar.core.job.rows;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

/** Counts which way the times of some rows run. A row without a time is passed over. */
final class Direction {
  private static final int BLOCK = 4096;

  /** One kind of step: how often it occurs, and the row that ends the first. */
  static final class Tally {
    long count;
    long firstRow;

    private void add(long row) {
      firstRow = count++ == 0 ? row : firstRow;
    }
  }

  final Tally rises = new Tally();
  final Tally falls = new Tally();
  final Tally repeats = new Tally();
  final Tally missing = new Tally();

  /** Follows numbers, with ties broken by a second column if there is one. */
  Direction(List<Values> columns, Monitor monitor) {
    long size = columns.get(0).size();
    double[] coarse = new double[(int) Math.min(BLOCK, size)];
    double[] fine = new double[coarse.length];
    double lastCoarse = Double.NaN;
    double lastFine = 0;
    for (long from = 0; from < size; from += BLOCK) {
      monitor.checkCancelled();
      int count = (int) Math.min(BLOCK, size - from);
      columns.get(0).read(from, coarse, 0, count);
      if (columns.size() > 1) {
        columns.get(1).read(from, fine, 0, count);
      }
      for (int i = 0; i < count; i++) {
        if (Double.isNaN(coarse[i])) {
          missing.add(from + i);
          continue;
        }
        double step = coarse[i] == lastCoarse ? fine[i] - lastFine : coarse[i] - lastCoarse;
        if (!Double.isNaN(step)) {
          (step > 0 ? rises : step < 0 ? falls : repeats).add(from + i);
        }
        lastCoarse = coarse[i];
        lastFine = fine[i];
      }
    }
  }

  boolean mostlyFalls() {
    return falls.count > rises.count;
  }

  /** The steps against the main direction. */
  Tally reversals() {
    return mostlyFalls() ? rises : falls;
  }
}
