package org.lsar.benchmarks.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.core.BadInputException;
import org.lsar.core.series.Covariates;

/**
 * A set of dated series, whose test part is cut into windows. The method is fitted before each.
 *
 * @param lag the season of the MASE and of the seasonal naive forecast
 * @param pooled whether the windows' errors are pooled; else their scores are averaged
 * @param rivalMase that of Chronos-2, as published; NaN if there is none
 * @param rivalLoss its weighted quantile loss
 */
record BusinessSet(
    String name,
    Step step,
    int horizon,
    int windows,
    int lag,
    boolean pooled,
    double rivalMase,
    double rivalLoss) {
  private static final double NONE = Double.NaN;

  /** The rival's figures are from the result files of GIFT-Eval and, if not pooled, fev-bench. */
  static final List<BusinessSet> ALL =
      List.of(
          new BusinessSet("car_parts", Step.MONTH, 12, 1, 12, true, 0.8360, 0.9660),
          new BusinessSet("covid_deaths", Step.DAY, 30, 1, 1, true, 32.54, 0.03478),
          new BusinessSet("us_births_D", Step.DAY, 30, 20, 1, true, 0.3266, 0.01652),
          new BusinessSet("us_births_W", Step.WEEK, 8, 14, 1, true, 0.9790, 0.01140),
          new BusinessSet("us_births_M", Step.MONTH, 12, 2, 12, true, 0.6328, 0.01252),
          new BusinessSet("saugeen_D", Step.DAY, 30, 20, 1, true, 2.983, 0.3494),
          new BusinessSet("saugeen_W", Step.WEEK, 8, 20, 1, true, 1.188, 0.3469),
          new BusinessSet("saugeen_M", Step.MONTH, 12, 7, 12, true, 0.7235, 0.2872),
          new BusinessSet("pasta_D", Step.DAY, 28, 10, 7, false, 0.6889, 0.5715),
          new BusinessSet("pasta_W", Step.WEEK, 13, 10, 1, false, 0.7539, 0.3649),
          new BusinessSet("rohlik_D", Step.DAY, 61, 5, 7, false, 1.187, 0.04536),
          new BusinessSet("h_tourism", Step.QUARTER, 8, 3, 4, true, NONE, NONE),
          new BusinessSet("h_pbs", Step.MONTH, 12, 3, 12, true, NONE, NONE));

  /** The time between rows, and the periods that a table with such dates is given. */
  enum Step {
    DAY(1, ChronoUnit.DAYS),
    WEEK(1, ChronoUnit.WEEKS),
    MONTH(1, ChronoUnit.MONTHS),
    QUARTER(3, ChronoUnit.MONTHS);

    private final int count;
    private final ChronoUnit unit;

    Step(int count, ChronoUnit unit) {
      this.count = count;
      this.unit = unit;
    }

    Covariates from(LocalDateTime start) {
      return Covariates.NONE
          .withTimes(row -> start.plus(count * row, unit))
          .withPeriods(
              this == DAY
                  ? List.of(7.0, 365.25)
                  : List.of(this == WEEK ? 365.25 / 7 : 12.0 / count));
    }
  }

  /** One series, with the index of the first row of its test part. */
  record Dated(double[] values, Covariates dates, int cut) {}

  /** Reads a file with key columns, and then date, value and last part, which is train or test. */
  List<Dated> read(Path folder) throws IOException {
    Path file = folder.resolve(name + ".csv");
    if (!Files.exists(file)) {
      throw new BadInputException(
          file + " is absent. Name the folder of the sets with --data; see docs/accuracy.md.");
    }
    List<String> lines = Files.readAllLines(file);
    int date = List.of(lines.get(0).split(",", -1)).indexOf("date");
    Map<List<String>, List<String[]>> groups = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",(?! )", -1);
      groups.computeIfAbsent(List.of(cells).subList(0, date), key -> new ArrayList<>()).add(cells);
    }
    return groups.values().stream()
        .map(
            rows ->
                new Dated(
                    rows.stream()
                        .map(cells -> cells[date + 1])
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray(),
                    step.from(LocalDate.parse(rows.get(0)[date]).atStartOfDay()),
                    (int)
                        rows.stream()
                            .filter(cells -> cells[cells.length - 1].equals("train"))
                            .count()))
        .toList();
  }

  /** A window of a series, from 0 for the first of the test part; those before lie in training. */
  Split window(Dated series, int window) {
    int cut = Math.max(0, series.cut + window * horizon);
    return new Split(
        Arrays.copyOf(series.values, cut), Arrays.copyOfRange(series.values, cut, cut + horizon));
  }
}
