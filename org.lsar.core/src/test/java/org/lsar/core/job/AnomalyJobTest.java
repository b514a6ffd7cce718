package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.table.Output.APPENDED;
import static org.lsar.core.table.Output.EVENTS;
import static org.lsar.core.table.Output.SUMMARY;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.series.Series;
import org.lsar.core.table.InputSpec;

/** The job puts the detector's findings beside the right rows, times and groups. */
public class AnomalyJobTest {
  private static final AnomalyDetector DETECTOR = AnomalyDetector.withDefaults();
  private static final AnomalyJob JOB = new AnomalyJob(DETECTOR, 1);
  private static final LocalDate START = LocalDate.of(2024, 1, 1);

  private static double[] noise(int rows, long seed, int row, double jump) {
    Random random = new Random(seed);
    double[] values = IntStream.range(0, rows).mapToDouble(i -> random.nextGaussian()).toArray();
    Arrays.setAll(values, i -> 100 + values[i] + (i == row ? jump : 0));
    return values;
  }

  @Test
  public void eventsNameTheRowsOfAShuffledTableWithAbsentDays() {
    for (int seed = 0; seed < 5; seed++) {
      double[] byDay = noise(300, seed, 200, 40);
      byDay[50] = Double.NaN;
      List<Integer> days =
          new ArrayList<>(IntStream.range(0, 300).filter(day -> day % 37 != 5).boxed().toList());
      Collections.shuffle(days, new Random(seed));
      double[] values = days.stream().mapToDouble(day -> byDay[day]).toArray();
      try (Input input = Hosts.dated(row -> START.plusDays(days.get(row)), values)) {
        Result result = JOB.run(input, Monitor.NONE);
        int row = days.indexOf(200);
        assertEquals("spike", cells(result, EVENTS, "Kind").get(0));
        assertEquals(START.plusDays(200), cells(result, EVENTS, "Peak").get(0));
        assertEquals(row + 1L, cells(result, EVENTS, "Peak row").get(0));
        assertEquals(values[row], cells(result, EVENTS, "Peak value").get(0));
        assertEquals(100, numbers(result, EVENTS, "Expected value")[0], 5);
        assertEquals(100, numbers(result, APPENDED, "Cleaned value")[row], 5);
        assertNull(cells(result, APPENDED, "Anomaly").get(days.indexOf(50)));

        Object[] flags = days.stream().map(day -> day == 50 ? null : false).toArray();
        for (int event = 0; event < cells(result, EVENTS, "Kind").size(); event++) {
          int first = days.get((int) numbers(result, EVENTS, "First row")[event] - 1);
          int last = days.get((int) numbers(result, EVENTS, "Last row")[event] - 1);
          assertEquals(START.plusDays(first), cells(result, EVENTS, "Start").get(event));
          assertEquals(START.plusDays(last), cells(result, EVENTS, "End").get(event));
          IntStream.rangeClosed(first, last)
              .filter(day -> day != 50 && days.contains(day))
              .forEach(day -> flags[days.indexOf(day)] = true);
        }
        assertArrayEquals(flags, cells(result, APPENDED, "Anomaly").toArray());
      }
    }
  }

  @Test
  public void aGroupThatCannotBeJudgedHasItsReasonAndKeepsItsValues() {
    double[] absent = new double[200];
    Arrays.fill(absent, Double.NaN);
    double[] weak = noise(200, 1, 80, 15);
    try (Input input =
        Hosts.interleaved(weak, new double[] {7, 8}, absent, noise(200, 2, 120, -90))) {
      Result result = JOB.run(input, Monitor.NONE);
      assertEquals(List.of("g3", "g0"), cells(result, EVENTS, "sensor").subList(0, 2));
      assertEquals(List.of("dip", "spike"), cells(result, EVENTS, "Kind").subList(0, 2));
      assertEquals(2, result.failures());
      assertNotNull(cells(result, SUMMARY, "Error").get(1));
      assertNull(cells(result, APPENDED, "Anomaly score").get(1));
      assertEquals(7.0, cells(result, APPENDED, "Cleaned value").get(1));
      assertArrayEquals(
          DETECTOR.detect(Series.of(weak), Monitor.NONE).scores().copy(0, 200),
          result.groups().get(0).appended().get(0).copy(0, 200),
          0);
    }
  }

  @Test
  public void eachOfSeveralColumnsIsASeries() {
    try (Input input =
        Hosts.input(
            InputSpec.of("a", "b"),
            row -> null,
            row -> null,
            noise(200, 1, 30, 15),
            noise(200, 2, 90, 90))) {
      Result result = JOB.run(input, Monitor.NONE);
      assertEquals(List.of("b", "a"), cells(result, EVENTS, "Column").subList(0, 2));
      assertEquals(true, cells(result, APPENDED, "Anomaly (b)").get(90));
      assertEquals(false, cells(result, APPENDED, "Anomaly (a)").get(90));
      assertEquals(100, numbers(result, APPENDED, "Cleaned value (b)")[90], 5);
    }
  }

  @Test
  public void latestAlarmsAreCountedBackFromEachSeriesLastValue() {
    double[] waiting = noise(610, 1, 599, 50);
    Arrays.fill(waiting, 600, 610, Double.NaN);
    try (Input input = Hosts.interleaved(waiting, noise(700, 2, 697, 50), noise(600, 3, 400, 50))) {
      int[] counts =
          IntStream.of(1, 2, 3)
              .mapToObj(rows -> new AnomalyJob(DETECTOR.withPastOnly(true), rows))
              .mapToInt(job -> AnomalyJob.latestAlarms(job.run(input, Monitor.NONE)))
              .toArray();
      assertArrayEquals(new int[] {1, 1, 2}, counts);
    }
  }

  @Test
  public void theStrongestEventLeadsTheTableAndThePageEvenIfItsResultLeftTheHeap() {
    try (Input input = new Input(Hosts.GROUPED, row -> "row " + row, new Spool(1 << 16))) {
      for (int group = 0; group < 200; group++) {
        for (double value : noise(60, group, 30, group == 190 ? 500 : group % 2 * 20)) {
          input.add("g" + group, null, new double[] {value});
        }
      }
      Result result = JOB.run(input, Monitor.NONE);
      assertEquals(190L * 60 + 31, cells(result, EVENTS, "Peak row").get(0));
      double[] severities = numbers(result, EVENTS, "Severity");
      assertTrue(severities.length > 100);
      assertTrue(
          IntStream.range(1, severities.length).allMatch(i -> severities[i - 1] >= severities[i]));
      JsonObject page = JsonParser.parseString(result.chart(Monitor.NONE)).getAsJsonObject();
      assertEquals(severities.length, page.getAsJsonArray("events").size());
      JsonObject first = page.getAsJsonArray("events").get(0).getAsJsonObject();
      JsonObject chart =
          page.getAsJsonArray("charts").get(first.get("chart").getAsInt()).getAsJsonObject();
      assertEquals("g190", chart.get("group").getAsString());
    }
  }
}
