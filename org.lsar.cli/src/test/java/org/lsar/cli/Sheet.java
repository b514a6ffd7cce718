package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;

/** One daily series, for tests to spell in many ways. It is longer than the reader's sample. */
final class Sheet {
  static final int ROWS = 400;
  static final String FIT = "fit - --order 2 --horizon 1 --json ";

  private static final double[] DRAWN = Simulator.ar(0.6, -0.3).withSigma(900).generate(ROWS);

  private Sheet() {}

  /** Hundredths, of either sign and on both sides of 1000. */
  static double value(int row) {
    return Math.rint(100 * DRAWN[row]) / 100;
  }

  static double[] values() {
    return IntStream.range(0, ROWS).mapToDouble(Sheet::value).toArray();
  }

  static String number(int row, String pattern, Locale locale) {
    return String.format(locale, pattern, value(row));
  }

  static String withComma(int row) {
    return number(row, "%.2f", Locale.GERMANY);
  }

  static LocalDate date(int row) {
    return LocalDate.of(2021, 1, 1).plusDays(row);
  }

  static String date(int row, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(date(row).atTime(18, 30));
  }

  static String rows(IntFunction<Object> row) {
    return IntStream.range(0, ROWS)
        .mapToObj(i -> row.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  static String dated(int row) {
    return date(row) + "," + value(row);
  }

  static String clean() {
    return "date,load\n" + rows(Sheet::dated);
  }

  /** Asserts that a run of {@link #FIT} read exactly these values. */
  static Run assertRead(double[] values, Run run) {
    return assertRead(Series.of(values), values.length, run);
  }

  static Run assertRead(Series series, long observations, Run run) {
    Model model = Ar.withOrder(2).fit(series, Monitor.NONE).model();
    assertEquals(run.err(), observations, run.number("n"), 0);
    assertEquals(run.err(), model.mean(), run.number("mean"), 0);
    assertArrayEquals(model.ar(), run.numbers("ar"), 0);
    assertArrayEquals(model.forecast(1, 0.95).mean(), run.forecast("mean"), 0);
    return run;
  }

  /** Asserts that a file gives the series. */
  static Run assertRead(String file, String options) {
    return assertRead(values(), fit(file, options));
  }

  static Run assertRead(String file) {
    return assertRead(file, "");
  }

  static Run fit(String file, String options) {
    return Run.piped(file, FIT + options);
  }
}
