package org.lsar.core.time;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;

public class FiscalMonthsTest {
  @Test
  public void everyRotationGoesOnAlsoAfterALongYear() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 60; trial++) {
      int longPlace = trial % 3;
      int known = 26 + random.nextInt(40);
      List<Time> times = new ArrayList<>();
      LocalDate day = LocalDate.of(2015, 1, 1).plusDays(random.nextInt(400));
      for (int period = 0; period < known + 6; period++) {
        times.add(Time.of(day));
        day =
            day.plusWeeks(
                (period % 3 == longPlace ? 5 : 4) + (period == 23 && trial % 2 == 0 ? 1 : 0));
      }
      Grid grid = Grid.of(times.subList(0, known));
      assertTrue("trial " + trial, grid.isEven());
      Spacing stored = Spacing.parse(grid.spacing().toText());
      assertEquals(List.of(12.0), stored.periods());
      for (int step = 1; step <= 6; step++) {
        assertEquals(times.get(known - 1 + step), stored.after(times.get(known - 1), step));
      }
    }
  }
}
