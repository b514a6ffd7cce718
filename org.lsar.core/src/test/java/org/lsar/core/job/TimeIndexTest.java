package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.DATED;
import static org.lsar.core.job.Hosts.PLAIN;
import static org.lsar.core.job.Hosts.cells;
import static org.lsar.core.job.Hosts.dated;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.input;
import static org.lsar.core.job.Hosts.missing;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.job.Hosts.rows;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.job.rows.Group;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

/** Rows in any order, with absent times and clock changes, as the jobs see them. */
public class TimeIndexTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final PredictorJob PREDICTOR = new PredictorJob(PredictorJob.Start.FRESH);

  private static Input some(int[] days, double[] values) {
    return dated(
        row -> START.plusDays(days[row]), HardSeries.of(days.length, row -> values[days[row]]));
  }

  private static double[] predictions(ModelSet models, Input input) {
    return numbers(PREDICTOR.run(models, input, Monitor.NONE), Output.APPENDED, "Prediction (y)");
  }

  private static Covariates covariates(Input input) {
    input.rows().gather(Monitor.NONE);
    return new Group(input.rows(), 0, -1, true, Monitor.NONE)
        .series(0, Preparation.DEFAULT)
        .covariates();
  }

  @Test
  public void shuffledRowsWithAbsentTimesEqualSortedOnesWithMissingValues() {
    for (int count : new int[] {300, 12_000}) {
      double[] values = HardSeries.withGaps(HardSeries.plain(count, 1), 0.03);
      values[0] = 1;
      values[count - 1] = 2;
      List<Integer> present =
          IntStream.range(0, count)
              .filter(day -> !Double.isNaN(values[day]))
              .boxed()
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(present, new Random(1));
      int[] days = present.stream().mapToInt(day -> day).toArray();
      LearnerJob job = new LearnerJob(Ar.withOrder(3), missing(MissingPolicy.SPLIT));
      ModelSet expected = job.run(dated(START::plusDays, values), Monitor.NONE).models();
      Result fitted = job.run(some(days, values), Monitor.NONE);
      assertWarns(
          fitted.warnings(), "no row for " + (count - days.length) + " of its " + count + " times");
      assertEquals(
          forecast(expected, 3).chart(Monitor.NONE),
          forecast(fitted.models(), 3).chart(Monitor.NONE));
      double[] byDay = predictions(expected, dated(START::plusDays, values));
      assertArrayEquals(
          HardSeries.of(days.length, row -> byDay[days[row]]),
          predictions(expected, some(days, values)),
          0);
    }
  }

  @Test
  public void absentTimesNeverStopAJobAndItsModelKnowsItsRows() {
    double[] values = HardSeries.plain(300, 1);
    int[] days = IntStream.range(0, 300).filter(day -> day % 20 != 4).toArray();
    Result closed =
        new LearnerJob(Ar.withOrder(2), missing(MissingPolicy.FAIL))
            .run(some(days, values), Monitor.NONE);
    assertWarns(closed.warnings(), "treated as evenly spaced");
    assertWarns(closed.warnings(), "Resample");
    assertEquals(List.of(285L), cells(closed, Output.SUMMARY, "Observations"));
    ModelSet lenient = closed.models().withMissing(MissingPolicy.AUTO);
    assertEquals(
        List.of("training"),
        cells(
            new DiagnosticsJob(5).run(lenient, some(days, values), Monitor.NONE),
            Output.SUMMARY,
            "Data"));
    Input wild = dated(row -> row == 0 ? LocalDate.of(1, 1, 1) : START.plusDays(row), values);
    assertEquals(List.of(300L), cells(AR.run(wild, Monitor.NONE), Output.SUMMARY, "Observations"));
  }

  @Test
  public void covariatesFollowTheGridAndGoOnIntoTheFuture() {
    Input input = new Input(DATED.withRegressors(List.of("price")));
    for (int day : new int[] {5, 0, 1, 2, 4, 6}) {
      input.add(null, START.plusDays(day), new double[] {day < 5 ? day : Double.NaN, 10 * day});
    }
    Covariates known = covariates(input);
    assertEquals(List.of("price"), known.names());
    assertArrayEquals(
        new double[] {0, 10, 20, Double.NaN, 40, 50, 60}, known.regressors().get(0).copy(0, 7), 0);
    assertEquals(List.of(7.0, 365.25), known.periods());
    IntStream.range(0, 10)
        .forEach(row -> assertEquals(START.plusDays(row).atStartOfDay(), known.time(row)));
    Covariates ahead =
        AR.run(dated(START::plusMonths, HardSeries.plain(24, 1)), Monitor.NONE)
            .models()
            .models()
            .get(0)
            .end()
            .clock()
            .future();
    assertEquals(List.of(12.0), ahead.periods());
    assertEquals(START.plusYears(2).atStartOfDay(), ahead.time(0));
  }

  @Test
  public void localTimesAcrossClockChangesEqualZonedOnes() {
    double[] values = HardSeries.plain(12_000, 1);
    for (String zone : List.of("Europe/Berlin", "America/New_York", "Australia/Sydney")) {
      IntFunction<ZonedDateTime> zoned =
          row -> START.plusMonths(2).atStartOfDay(ZoneId.of(zone)).plusMinutes(30L * row);
      InputSpec local = PLAIN.withTime(new Column("t", ColumnType.DATE_TIME));
      Result expected =
          AR.run(
              input(
                  PLAIN.withTime(new Column("t", ColumnType.ZONED_DATE_TIME)),
                  row -> null,
                  zoned::apply,
                  values),
              Monitor.NONE);
      Input forward = input(local, row -> null, row -> zoned.apply(row).toLocalDateTime(), values);
      assertEquals(
          rows(expected.table(Output.SUMMARY)),
          rows(AR.run(forward, Monitor.NONE).table(Output.SUMMARY)));
      assertEquals(zoned.apply(11_900).toLocalDateTime(), covariates(forward).time(11_900));
      int[] order =
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparing(row -> zoned.apply(row).toLocalDateTime()))
              .mapToInt(row -> row)
              .toArray();
      Input sorted =
          input(
              local,
              row -> null,
              row -> zoned.apply(order[row]).toLocalDateTime(),
              HardSeries.of(order.length, row -> values[order[row]]));
      assertEquals(
          rows(expected.table(Output.COEFFICIENTS)),
          rows(AR.run(sorted, Monitor.NONE).table(Output.COEFFICIENTS)));
    }
  }

  @Test
  public void longsAndFractionsOfSecondsSortExactly() {
    double[] values = HardSeries.plain(50, 1);
    double[] mixed = HardSeries.of(50, row -> values[row * 7 % 50]);
    List<List<Object>> expected =
        rows(AR.run(input(values), Monitor.NONE).table(Output.ORDER_PATH));
    Map<ColumnType, IntFunction<Object>> columns =
        Map.of(
            ColumnType.LONG,
            row -> 1_700_000_000_000_000_001L + row * 7 % 50,
            ColumnType.DATE_TIME,
            row -> START.atStartOfDay().plusNanos(row * 7 % 50 * 250_000_001L));
    columns.forEach(
        (type, times) ->
            assertEquals(
                expected,
                rows(
                    AR.run(
                            input(PLAIN.withTime(new Column("t", type)), row -> null, times, mixed),
                            Monitor.NONE)
                        .table(Output.ORDER_PATH))));
  }

  @Test
  public void aWatchedColumnChangesNothingButWarnsIfItWould() {
    double[] values = HardSeries.plain(100, 1);
    Function<IntFunction<Object>, List<String>> warnings =
        times -> {
          Input input = new Input(PLAIN);
          input.watch(DATED.timeColumn());
          IntStream.range(0, 100)
              .forEach(row -> input.add(null, times.apply(row), new double[] {values[row]}));
          Result result = AR.run(input, Monitor.NONE);
          assertEquals(
              rows(
                  forecast(AR.run(input(values), Monitor.NONE).models(), 2).table(Output.FORECAST)),
              rows(forecast(result.models(), 2).table(Output.FORECAST)));
          return result.warnings().stream().filter(warning -> warning.contains("\"day\"")).toList();
        };
    assertEquals(List.of(), warnings.apply(START::plusDays));
    assertEquals(List.of(), warnings.apply(row -> START.plusDays(row / 2)));
    assertWarns(warnings.apply(START::minusDays), "do not run oldest first");
    assertWarns(warnings.apply(row -> START.plusDays(row + row / 50)), "have gaps");
  }

  @Test
  public void aShortHistoryIsPlacedOnItsModelsGrid() {
    List<LocalDate> open =
        START
            .datesUntil(START.plusYears(1))
            .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY)
            .toList();
    double[] values = HardSeries.plain(200, 1);
    ModelSet models =
        new LearnerJob(Ar.withOrder(2), Preparation.DEFAULT)
            .run(dated(open::get, values), Monitor.NONE)
            .models();
    // Two weeks, with their Sundays and one holiday absent, end on a Saturday.
    Result result =
        new ForecastJob(1, 0.9)
            .run(
                models,
                dated(row -> open.get(row < 3 ? row : row + 1), Arrays.copyOf(values, 11)),
                Monitor.NONE);
    assertEquals(List.of(START.plusWeeks(2)), cells(result, Output.FORECAST, "day"));
    assertWarns(result.warnings(), "no row for 1 of its 12 times");
  }
}
