package org.lsar.core.job.rows;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.HardSeries;

public class SpoolTest {
  @Test
  public void aTemporaryFolderThatIsSetAtRunTimeIsUsedAndNamed() {
    String usual = System.setProperty("java.io.tmpdir", "no-such-folder");
    try (Spool spool = new Spool(0)) {
      SpooledColumn column = spool.newColumn();
      Closeness.assertRefused(
          () -> IntStream.range(0, 1000).forEach(column::add), "no-such-folder", "8 bytes per row");
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
  }

  @Test
  public void interleavedColumnsReadBackWhateverTheBudget() {
    Random random = new Random(1);
    for (long budget : new long[] {0, 50_000, 1 << 30}) {
      try (Spool spool = new Spool(budget)) {
        List<SpooledColumn> columns =
            List.of(spool.newColumn(), spool.newColumn(), spool.newColumn());
        for (int i = 0; i < 300_000; i++) {
          columns.get(i % 3).add(i);
        }
        for (int trial = 0; trial < 60; trial++) {
          int column = trial % 3;
          int from = random.nextInt(100_000);
          int count = random.nextInt(100_001 - from);
          assertArrayEquals(
              HardSeries.of(count, i -> 3 * (from + i) + column),
              columns.get(column).copy(from, count),
              0);
        }
      }
    }
  }
}
