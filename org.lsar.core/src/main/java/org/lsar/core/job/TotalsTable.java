package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.auto.rows.RunningTotal;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.Planning.SumBy;
import org.lsar.core.job.Stretches.Stretch;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Outlook;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * The columns of {@link Output#TOTALS}, and one series' own rows. A row says which steps it covers,
 * and then has the forecast, the bounds and the quantiles. Sums by a period of the calendar end
 * with the actual values that the period already has.
 */
record TotalsTable(ModelSpec spec, ForecastJob.Forecasts forecasts, Planning planning) {
  static final Column ACTUAL = Column.number("Actual so far");

  /** The groups that a total lacks. */
  static final Column LEFT_OUT = Column.integer("Groups left out");

  /** The last rows that tell a running total. */
  private static final int WATCHED_ROWS = 1000;

  /** The share of a sum that a planner would miss. */
  private static final double NOTICEABLE = 0.02;

  static List<Column> columns(ModelSpec models, InputSpec history, Planning planning) {
    SumBy by = planning.sumBy();
    Column time = history.time();
    if (time == null && by != null && isCalendar(by)) {
      throw new BadInputException(Text.format(Stretches.NO_DATES, Text.spelling(by)));
    }
    List<Column> columns = new ArrayList<>();
    if (models.kind() == ModelKind.VECTOR) {
      columns.add(TableLayout.COLUMN);
    }
    columns.add(by == null ? Column.integer("Step") : Column.text("Period"));
    int timePlace = columns.size();
    if (by != null) {
      if (time != null) {
        columns.add(new Column("First time", time.type()));
        columns.add(new Column("Last time", time.type()));
      }
      columns.add(Column.integer("Steps"));
    }
    if (isCalendar(by)) {
      columns.add(Column.flag("Complete"));
    }
    Stream.of("Forecast", "Lower bound", "Upper bound").map(Column::number).forEach(columns::add);
    columns.addAll(planning.quantileColumns());
    if (isCalendar(by)) {
      columns.add(ACTUAL);
    }
    if (planning.groupTotals()) {
      columns.add(LEFT_OUT);
    }
    if (by == null && time != null) {
      Stream<Column> key = Stream.of(TableLayout.COLUMN).filter(each -> models.isByColumn());
      columns.add(
          timePlace,
          time.avoiding(Stream.concat(columns.stream(), key).map(Column::name).toList()));
    }
    return columns;
  }

  private static boolean isCalendar(@Nullable SumBy by) {
    return by != null && by != SumBy.HORIZON;
  }

  /** Gives a report a row for each step, with each series' steps of each quantile. */
  void addSteps(GroupReport report, List<List<double[]>> quantiles) {
    report.table(
        Output.TOTALS,
        () -> {
          List<List<double[]>> numbers = new ArrayList<>();
          for (int column = 0; column < quantiles.size(); column++) {
            Forecast own = forecasts.columns().get(column);
            numbers.add(new ArrayList<>(List.of(own.mean(), own.lower(), own.upper())));
            numbers.get(column).addAll(quantiles.get(column));
          }
          return rows(this::stepCells, numbers);
        });
  }

  /** Gives a report a row for each period of each series' outlook, and their warnings. */
  void addSums(GroupReport report, SumBy by, List<Outlook> outlooks, Past past) {
    SeriesEnd end = forecasts.end();
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    Stretches stretches = Stretches.of(by, clock, forecasts.horizon());
    report.warn(stretches.warnings());
    double level = forecasts.columns().get(0).level();
    List<List<double[]>> numbers = new ArrayList<>();
    for (int column = 0; column < outlooks.size(); column++) {
      Outlook sums = outlooks.get(column).sums(stretches.ends());
      List<double[]> own = new ArrayList<>(List.of(sums.mean()));
      Stream.concat(Stream.of((1 - level) / 2, (1 + level) / 2), planning.quantiles().stream())
          .forEach(share -> own.add(sums.quantiles(share)));
      if (isCalendar(by)) {
        double[] actual = new double[stretches.all().size()];
        actual[0] = past.sumOfLast(column, stretches.all().get(0).earlier(), clock);
        own.add(actual);
      }
      numbers.add(own);
      report.warn(warnings(sums, past, column));
    }
    report.table(Output.TOTALS, () -> rows(row -> periodCells(stretches.all().get(row)), numbers));
  }

  private List<String> warnings(Outlook sums, Past past, int column) {
    List<String> warnings = new ArrayList<>();
    String name = spec.input().values().get(column);
    if (RunningTotal.isOne(past.last(column, WATCHED_ROWS))) {
      warnings.add(
          Text.format(
              "\"%s\" looks like a running total, whose sums mean nothing. Read its forecast at the end of each period, or forecast what each row adds.",
              name));
    }
    if (past.start().preparations().get(column).log()) {
      double shortfall =
          1 - Arrays.stream(sums.mean()).sum() / Arrays.stream(sums.quantiles(0.5)).sum();
      if (shortfall > NOTICEABLE) {
        warnings.add(
            Text.format(
                "The model of \"%s\" is of the log, so it forecasts medians. Their sums lie about %.0f%% below the medians of the sums. Plan with the quantile 0.5 of the totals.",
                name, 100 * shortfall));
      }
    }
    return warnings;
  }

  private List<@Nullable Object> stepCells(int row) {
    return spec.input().time() == null
        ? TableRows.cells(row + 1)
        : TableRows.cells(row + 1, forecasts.time(row + 1));
  }

  private List<@Nullable Object> periodCells(Stretch stretch) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(stretch.period()));
    if (spec.input().time() != null) {
      cells.add(forecasts.time(stretch.first()));
      cells.add(forecasts.time(stretch.last()));
    }
    cells.add(stretch.steps());
    if (isCalendar(planning.sumBy())) {
      cells.add(stretch.isComplete());
    }
    return cells;
  }

  private TableRows rows(IntFunction<List<@Nullable Object>> when, List<List<double[]>> numbers) {
    int count = numbers.get(0).get(0).length;
    return new TableRows(
        count * numbers.size(),
        row -> {
          List<@Nullable Object> cells = new ArrayList<>();
          if (spec.kind() == ModelKind.VECTOR) {
            cells.add(spec.input().values().get(row / count));
          }
          cells.addAll(when.apply(row % count));
          numbers.get(row / count).forEach(column -> cells.add(column[row % count]));
          if (planning.groupTotals()) {
            cells.add(0);
          }
          return cells;
        });
  }
}
