package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The runs of equal values, by whose lengths a stuck value shows. */
final class Runs {
  /** Of each row, the equal values that lead up to it without a break. */
  final int[] repeats;

  Runs(Remainder rows) {
    repeats = new int[rows.given.length];
    for (int row = 1; row < repeats.length; row++) {
      boolean same = rows.given[row] == rows.given[row - 1] && !rows.isClosed(row);
      repeats[row] = same ? repeats[row - 1] + 1 : 0;
    }
  }

  /** Whether any value comes three times in a row. */
  boolean exist() {
    return Arrays.stream(repeats).anyMatch(count -> count > 1);
  }

  /** The last rows of the runs, among so many rows. */
  IntStream ends(int rows) {
    return IntStream.range(0, rows).filter(row -> row + 1 == rows || repeats[row + 1] == 0);
  }

  /** The tail of their repeats, which is no shorter than if values repeated independently. */
  Optional<Tail> tail(int rows, Tail.Prior prior) {
    double[] lengths = ends(rows).mapToDouble(row -> repeats[row]).toArray();
    double tied = Arrays.stream(lengths).sum() / rows;
    return Tail.of(lengths, length -> Math.max(0.4, -1 / Math.log(tied)), prior);
  }
}
