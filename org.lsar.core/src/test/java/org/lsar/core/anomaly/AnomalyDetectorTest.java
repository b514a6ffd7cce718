package org.lsar.core.anomaly;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.LocalDateTime;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomaly.Kind;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** Planted anomalies get the words and the values that a user would give them. */
public class AnomalyDetectorTest {
  private static final AnomalyDetector WHOLE = AnomalyDetector.withDefaults();
  private static final AnomalyDetector PAST = WHOLE.withPastOnly(true);
  private static final LocalDateTime START = LocalDateTime.of(2016, 1, 1, 0, 0);
  private static final Covariates DAYS =
      Covariates.NONE.withTimes(START::plusDays).withPeriods(List.of(7.0, 365.25));

  private static double[] of(int rows, IntToDoubleFunction value) {
    return IntStream.range(0, rows).mapToDouble(value).toArray();
  }

  private static double wave(int row) {
    return 100 + 0.02 * row + 10 * Math.sin(Math.PI * row / 12);
  }

  private static double[] waves(int rows) {
    Random random = new Random(7);
    return of(rows, row -> wave(row) + random.nextGaussian());
  }

  private static double[] plus(double[] values, int from, int to, IntToDoubleFunction change) {
    return of(
        values.length,
        row -> values[row] + (row >= from && row < to ? change.applyAsDouble(row) : 0));
  }

  private static Anomalies detect(AnomalyDetector detector, double[] values) {
    return detector.detect(Series.of(values), Monitor.NONE);
  }

  private static double[] all(Values column) {
    return column.copy(0, (int) column.size());
  }

  private static List<String> words(Anomalies found) {
    return found.events().stream()
        .map(each -> each.kind().label() + " " + each.first() + "-" + each.last())
        .toList();
  }

  @Test
  public void eventsThatPassAreNamedAndCleaned() {
    double[] clean = waves(1000);
    double[] values = plus(plus(clean, 200, 201, row -> 40), 400, 420, row -> -15);
    Arrays.fill(values, 700, 740, values[700]);
    Anomalies found = detect(WHOLE, values);
    assertEquals(
        List.of("dip 400-419", "spike 200-200", "stuck value 700-739"),
        words(found).stream().sorted().toList());
    assertArrayEquals(clean, all(found.cleaned()), 4);
    assertArrayEquals(of(1000, AnomalyDetectorTest::wave), all(found.expected()), 2);
    assertEquals(values[199], all(found.cleaned())[199], 0);
  }

  @Test
  public void aShiftThatStaysIsOneRowAndIsNotCleaned() {
    double[] values = plus(waves(1000), 600, 1000, row -> 10);
    Anomalies found = detect(WHOLE, values);
    assertEquals(List.of("shift 600-600"), words(found));
    assertArrayEquals(values, all(found.cleaned()), 0);
    assertEquals(wave(600), all(found.expected())[600], 2);
    assertEquals(wave(601) + 10, all(found.expected())[601], 2);
    assertEquals(
        List.of("shift 600-699"), words(detect(WHOLE, plus(values, 700, 1000, row -> -10))));
  }

  @Test
  public void aClearShiftInAShortSeriesIsFound() {
    Random random = new Random(8);
    for (AnomalyDetector detector : List.of(WHOLE, PAST)) {
      int found = 0;
      for (int trial = 0; trial < 10; trial++) {
        double[] values = of(200, row -> random.nextGaussian() + (row < 160 ? 0 : 5));
        List<Anomaly> events = detect(detector, values).events();
        found += events.stream().anyMatch(each -> Math.abs(each.first() - 160) <= 4) ? 1 : 0;
      }
      assertTrue("found " + found, found >= 8);
    }
  }

  @Test
  public void salesThatHaveEndedAreAShiftAndStayZero() {
    Random random = new Random(9);
    double[] values = of(200, row -> row < 40 ? 8 + random.nextInt(6) : 0);
    Anomalies found = detect(WHOLE, values);
    assertEquals(List.of("shift 40-40"), words(found));
    assertArrayEquals(values, all(found.cleaned()), 0);
  }

  @Test
  public void aCycleThatFailsToComeRaisesAnAlarm() {
    Random random = new Random(10);
    double[] values =
        of(4000, row -> random.nextGaussian() + (row % 200 < 100 && row / 200 != 17 ? 30 : 0));
    List<Long> late =
        detect(PAST, values).events().stream()
            .map(Anomaly::first)
            .filter(row -> row > 2500)
            .toList();
    assertEquals(late.toString(), 1, late.size());
    assertEquals(3450, (double) late.get(0), 50);
  }

  @Test
  public void noiseAndShapesAreToldApart() {
    Random random = new Random(1);
    List<Anomaly> noise =
        detect(WHOLE, plus(waves(1000), 600, 680, row -> 4 * random.nextGaussian())).events();
    assertEquals(List.of(Kind.NOISE), noise.stream().map(Anomaly::kind).toList());
    assertEquals(600, (double) noise.get(0).first(), 12);
    assertEquals(679, (double) noise.get(0).last(), 12);
    List<Anomaly> shape =
        detect(WHOLE, plus(waves(1000), 600, 640, row -> 7 * Math.sin(Math.PI * row / 10)))
            .events();
    assertEquals(List.of(Kind.SHAPE), shape.stream().map(Anomaly::kind).toList());
  }

  @Test
  public void aMissingBeatIsFilledFromTheOthers() {
    Random random = new Random(2);
    double[] beats = of(6000, row -> 20 * Math.exp(-Math.pow((row % 97 - 48) / 6.0, 2)));
    double[] clean = plus(beats, 0, 6000, row -> 0.3 * random.nextGaussian());
    Anomalies found = detect(WHOLE, plus(clean, 30 * 97, 31 * 97, row -> -beats[row]));
    assertEquals(1, found.events().size());
    assertEquals(30 * 97 + 48, (double) found.events().get(0).peak(), 3);
    assertArrayEquals(clean, all(found.cleaned()), 5);
  }

  @Test
  public void theCalendarIsNoAnomalyButAnOutageIs() {
    Random random = new Random(3);
    double[] values =
        of(
            1800,
            row -> {
              boolean holiday = MonthDay.from(START.plusDays(row)).equals(MonthDay.of(12, 25));
              double year = 20 * Math.sin(2 * Math.PI * row / 365.25);
              double open = 200 + 0.05 * row + year + (row % 7 == 1 ? 40 : 0) - (holiday ? 90 : 0);
              return row % 7 == 2 ? 0 : open + 3 * random.nextGaussian() - (row == 1600 ? 90 : 0);
            });
    Series series = Series.of(values).withCovariates(DAYS);
    Anomalies found = WHOLE.detect(series, Monitor.NONE);
    assertEquals(List.of("dip 1600-1600"), words(found));
    assertEquals(0, all(found.expected())[2], 0);
    List<String> late =
        PAST.detect(series, Monitor.NONE).events().stream()
            .filter(alarm -> alarm.first() > 1200)
            .map(alarm -> alarm.kind().label() + " " + alarm.first())
            .toList();
    assertEquals(List.of("dip 1600"), late);
  }

  @Test
  public void exactSeriesHaveNoEvent() {
    List<IntToDoubleFunction> shapes =
        List.of(
            row -> 0,
            row -> 0.1,
            row -> row,
            row -> 1e9 - 0.37 * row,
            row -> 1e-30 * row,
            row -> Math.floor(row / 7.3),
            row -> row % 2,
            row -> Math.sin(row / 5.0));
    for (int i = 0; i < shapes.size(); i++) {
      for (int rows : new int[] {12, 60, 2500}) {
        for (AnomalyDetector detector : List.of(WHOLE, PAST)) {
          Anomalies found = detect(detector, of(rows, shapes.get(i)));
          assertEquals("shape " + i + ", rows " + rows, List.of(), words(found));
          assertTrue(Arrays.stream(all(found.scores())).allMatch(Double::isFinite));
        }
      }
    }
  }

  @Test
  public void aSpikeOnAConstantOrOnALineIsFound() {
    for (AnomalyDetector detector : List.of(WHOLE, PAST)) {
      for (double slope : new double[] {0, -2}) {
        Anomalies found =
            detect(detector, of(100, row -> 500 + slope * row + (row == 80 ? 50 : 0)));
        assertEquals(List.of("spike 80-80"), words(found));
        assertEquals(500 + slope * 80, all(found.cleaned())[80], 1);
      }
    }
  }

  @Test
  public void gapsArePassedOver() {
    double[] values = plus(waves(1000), 800, 801, row -> 30);
    new Random(4).ints(100, 0, 790).forEach(row -> values[row] = Double.NaN);
    Arrays.fill(values, 0, 5, Double.NaN);
    Arrays.fill(values, 600, 700, Double.NaN);
    Arrays.fill(values, 990, 1000, Double.NaN);
    for (AnomalyDetector detector : List.of(WHOLE, PAST)) {
      Anomalies found = detect(detector, values);
      assertEquals(List.of("spike 800-800"), words(found));
      double[] scores = all(found.scores());
      IntStream.range(0, 1000)
          .forEach(row -> assertEquals(Double.isNaN(values[row]), Double.isNaN(scores[row])));
    }
  }

  @Test
  public void badInputGetsItsReason() {
    for (double[] values : List.of(new double[0], new double[11], of(50, row -> Double.NaN))) {
      String message =
          assertThrows(BadInputException.class, () -> detect(WHOLE, values)).getMessage();
      assertTrue(message, message.contains("it takes 12"));
    }
    assertThrows(BadInputException.class, () -> detect(PAST, of(50, row -> 1.0 / row)));
    assertThrows(BadInputException.class, () -> WHOLE.withFalseEvents(0));
    assertTrue(detect(PAST, waves(15)).warnings().get(0).startsWith("No row was judged"));
  }

  @Test
  public void anOutageGetsOneAlarmAndItsEndNone() {
    for (int length : new int[] {1, 15, 100}) {
      List<Anomaly> alarms =
          detect(PAST, plus(waves(1000), 600, 600 + length, row -> -30)).events();
      assertEquals(List.of(600L), alarms.stream().map(Anomaly::first).toList());
      assertEquals(Kind.DIP, alarms.get(0).kind());
    }
  }

  /** Noise, walks or counts, with gaps, spikes, shifts and stuck values. */
  private static double[] wild(Random random, int rows) {
    double[] values = new double[rows];
    double carry = random.nextInt(3) / 2.0;
    double gaps = Math.pow(random.nextDouble(), 4);
    double unit = random.nextBoolean() ? 1e-3 : 1 + 3 * random.nextDouble();
    double state = 0;
    double level = 20 * random.nextInt(2);
    for (int row = 0; row < rows; row++) {
      state = carry * state + random.nextGaussian();
      level += random.nextInt(150) == 0 ? 15 * random.nextGaussian() : 0;
      double spike = random.nextInt(60) == 0 ? Math.exp(8 * random.nextDouble()) : 0;
      values[row] =
          random.nextDouble() < gaps
              ? Double.NaN
              : Math.max(0, Math.rint((level + state + spike + row % 7) / unit));
    }
    int from = random.nextInt(rows);
    Arrays.fill(values, from, Math.min(rows, from + random.nextInt(60)), values[from]);
    return values;
  }

  @Test
  public void addedRowsChangeNoAlarm() {
    Random random = new Random(5);
    int compared = 0;
    for (int trial = 0; trial < 24; trial++) {
      double[] values = wild(random, trial == 0 ? 40_000 : 100 + random.nextInt(500));
      Series series = Series.of(values).withCovariates(trial % 3 == 1 ? DAYS : Covariates.NONE);
      AnomalyDetector detector = PAST.withFalseEvents(trial % 2 == 0 ? 0.02 : 3);
      for (int rows : random.ints(3, values.length / 2, values.length).toArray()) {
        if (Arrays.stream(values, 0, rows).filter(Double::isFinite).count() >= 12) {
          Anomalies whole = detector.detect(series, Monitor.NONE);
          Anomalies part = detector.detect(series.slice(0, rows), Monitor.NONE);
          assertArrayEquals(whole.scores().copy(0, rows), all(part.scores()), 0);
          assertArrayEquals(whole.expected().copy(0, rows), all(part.expected()), 0);
          assertArrayEquals(whole.cleaned().copy(0, rows), all(part.cleaned()), 0);
          List<Anomaly> known =
              whole.events().stream().filter(each -> each.first() < rows).toList();
          assertEquals(known.size(), part.events().size());
          for (int i = 0; i < known.size(); i++) {
            Anomaly each = known.get(i);
            long last = each.last() < rows ? each.last() : part.events().get(i).last();
            assertEquals(
                new Anomaly(each.first(), last, each.peak(), each.kind(), each.severity()),
                part.events().get(i));
            compared++;
          }
        }
      }
    }
    assertTrue(compared > 100);
  }

  @Test
  public void anySeriesGetsAConsistentResult() {
    Random random = new Random(6);
    for (int trial = 0; trial < 150; trial++) {
      double[] values = wild(random, 12 + (int) Math.exp(8 * random.nextDouble()));
      if (Arrays.stream(values).filter(Double::isFinite).count() < 12) {
        continue;
      }
      AnomalyDetector detector =
          WHOLE.withPastOnly(trial % 5 == 0).withFalseEvents(trial % 2 == 0 ? 0.02 : 50);
      Anomalies found = detect(detector, values);
      double[] kept = all(found.cleaned());
      long end = -1;
      for (Anomaly each :
          found.events().stream().sorted(Comparator.comparing(Anomaly::first)).toList()) {
        assertTrue(
            trial + ": " + each,
            end < each.first() && each.first() <= each.peak() && each.peak() <= each.last());
        assertTrue(
            trial + ": " + each,
            Double.isFinite(each.severity() + all(found.expected())[(int) each.peak()]));
        end = each.last();
        System.arraycopy(
            values, (int) each.first(), kept, (int) each.first(), (int) (end - each.first() + 1));
      }
      assertArrayEquals(values, kept, 0);
      double[] scores = all(found.scores());
      IntStream.range(0, values.length)
          .forEach(row -> assertEquals(Double.isFinite(values[row]), Double.isFinite(scores[row])));
    }
  }
}
