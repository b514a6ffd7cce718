package org.lsar.core.keyed;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.job.AutocorrelationJob;
import org.lsar.core.job.Input;
import org.lsar.core.job.Result;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Output;

/** A series in pieces gives what the whole series gives. */
public class PieceLearnerTest {
  private static final int ROWS = 4000;

  private static List<DatedRow> series(Stream<?> times) {
    Random random = new Random(1);
    double[] last = {0};
    List<DatedRow> rows = new ArrayList<>();
    times.forEach(
        time -> {
          last[0] = 0.7 * last[0] + random.nextGaussian();
          rows.add(new DatedRow(time, new double[] {100 + last[0]}));
        });
    return rows;
  }

  private static List<DatedRow> counted() {
    return series(LongStream.range(0, ROWS).boxed());
  }

  /** Business days with holidays, and a missing value near the end and at it. */
  private static List<DatedRow> traded() {
    List<DatedRow> rows =
        series(
            Stream.iterate(LocalDate.of(2001, 1, 2), day -> day.plusDays(1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                .filter(day -> day.getDayOfYear() != 1 || day.getYear() % 4 != 0)
                .limit(ROWS));
    rows.get(ROWS - 1).numbers()[0] = Double.NaN;
    rows.get(2000).numbers()[0] = Double.NaN;
    return rows;
  }

  private static SeriesColumns columns(List<DatedRow> rows) {
    return new SeriesColumns(
        List.of(), new Field("t", rows.get(0).time().getClass()), "y", List.of());
  }

  private static Map<String, List<List<Object>>> inPieces(
      PieceLearner learner, List<DatedRow> rows, int length) {
    List<Object> earliest = rows.stream().limit(500).map(DatedRow::time).toList();
    DatedPiece whole = learner.start(earliest, rows.get(rows.size() - 1).time(), rows.size());
    for (int from = 0; from < rows.size(); from += length) {
      DatedPiece piece = whole.empty();
      rows.subList(from, Math.min(rows.size(), from + length))
          .forEach(row -> piece.accept(row.time(), row.numbers()[0]));
      whole.combine(piece).combine(whole.empty());
    }
    return learner.finish(whole, Monitor.NONE);
  }

  private static Map<String, List<List<Object>>> fit(
      Map<String, String> options, List<DatedRow> rows, int length) {
    return inPieces(PieceLearner.of(columns(rows), options), rows, length);
  }

  private static void assertAgree(List<List<Object>> expected, List<List<Object>> actual) {
    assertFalse(expected.isEmpty());
    assertEquals(expected.size(), actual.size());
    for (int row = 0; row < expected.size(); row++) {
      assertEquals(expected.get(row).size(), actual.get(row).size());
      for (int column = 0; column < expected.get(row).size(); column++) {
        Object cell = actual.get(row).get(column);
        if (expected.get(row).get(column) instanceof Double number) {
          assertEquals(number, (Double) cell, 1e-9 * Math.max(1, Math.abs(number)));
        } else {
          assertEquals(expected.get(row).get(column), cell);
        }
      }
    }
  }

  private static SeriesEnd end(Map<String, List<List<Object>>> tables) throws IOException {
    byte[] text = ((String) tables.get("model").get(0).get(0)).getBytes(StandardCharsets.UTF_8);
    return ModelSet.read(new ByteArrayInputStream(text)).models().get(0).end();
  }

  private static void assertFitsAsAWhole(Map<String, String> given, List<DatedRow> rows)
      throws IOException {
    Map<String, String> options = new HashMap<>(given);
    options.put("missing", "split");
    var whole =
        GroupLearner.of(columns(rows), options).fit(List.of(), rows.iterator(), Monitor.NONE);
    SeriesEnd expected = end(whole);
    double[] recent = expected.recent()[0];
    for (int length : new int[] {3, 1333, ROWS}) {
      var tables = fit(options, rows, length);
      whole.keySet().stream()
          .filter(name -> !name.equals("model"))
          .forEach(name -> assertAgree(whole.get(name), tables.get(name)));
      SeriesEnd actual = end(tables);
      assertEquals(expected.row(), actual.row());
      for (int back = 1; back <= DatedPiece.RECENT_ROWS; back++) {
        assertEquals(
            recent[recent.length - back], actual.recent()[0][DatedPiece.RECENT_ROWS - back], 0);
      }
    }
  }

  @Test
  public void absentTimesAreGapsWhereverTheSeriesIsCut() throws IOException {
    assertFitsAsAWhole(Map.of("max-order", "10"), traded());
    assertFitsAsAWhole(Map.of("method", "rollage", "max-order", "10", "log", "true"), traded());
    List<DatedRow> lateGap = counted();
    lateGap.remove(ROWS - 4);
    lateGap.subList(1333, 1340).clear();
    assertFitsAsAWhole(Map.of("method", "amar", "scales", "1,2"), lateGap);
  }

  @Test
  public void defaultOrdersAreThoseOfTheWholeSeries() throws IOException {
    assertFitsAsAWhole(Map.of(), counted());
    assertFitsAsAWhole(Map.of("method", "amar"), counted());
  }

  @Test
  public void aWildTimeOpensNoGap() throws IOException {
    List<DatedRow> rows = counted();
    rows.add(new DatedRow(10_000_000_000L, new double[] {100}));
    assertFitsAsAWhole(Map.of("order", "2"), rows);
  }

  @Test
  public void thePacfIsThatOfItsJob() {
    List<DatedRow> rows = counted();
    var tables = inPieces(PieceLearner.ofPacf(columns(rows), Map.of()), rows, 1500);
    try (Input input = new Input(columns(rows).spec())) {
      rows.forEach(row -> input.add(null, row.time(), row.numbers()));
      Result whole =
          new AutocorrelationJob(Autocorrelation.withDefaultLags(), Preparation.DEFAULT)
              .run(input, Monitor.NONE);
      assertAgree(PlainTables.cells(whole.table(Output.SUMMARY)), tables.get("summary"));
      assertAgree(PlainTables.cells(whole.table(Output.CORRELATIONS)), tables.get("correlations"));
    }
    assertFalse(tables.containsKey("model"));
  }

  @Test
  public void theEarliestFaultIsReported() {
    List<DatedRow> rows = counted();
    rows.get(3000).numbers()[0] = -1;
    Map<String, String> log = Map.of("log", "true", "order", "1");
    assertRefused(() -> fit(log, rows, 1000), "In the row of 3000", "-1");
    rows.add(1000, rows.get(999));
    for (int length : new int[] {1000, 1500}) {
      assertRefused(() -> fit(log, rows, length), "has 999 twice");
    }
    assertRefused(() -> fit(Map.of("missing", "fail", "order", "1"), traded(), 1000), "has no row");
  }

  @Test
  public void aStepThatChangesIsRefused() {
    List<DatedRow> rows =
        series(LongStream.range(0, ROWS).mapToObj(row -> row < 1000 ? 10 * row : 15 * row - 5000));
    assertRefused(() -> fit(Map.of("order", "1"), rows, 1000), "does not keep to them");
  }

  @Test
  public void onlyMethodsOfLaggedProductsAreTaken() {
    SeriesColumns columns = columns(counted());
    assertRefused(() -> PieceLearner.of(columns, Map.of("method", "arma")), "whole series");
    assertRefused(() -> PieceLearner.ofPacf(columns, Map.of("horizon", "3")), "does not apply");
    assertTrue(PieceLearner.of(columns, Map.of()).tables().containsKey("order-path"));
  }
}
