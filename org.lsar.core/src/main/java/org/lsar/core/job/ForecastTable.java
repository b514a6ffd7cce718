package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ForecastPanels;
import org.lsar.core.chart.Rows;
import org.lsar.core.internal.runtime.Normal;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Values;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.table.TimeColumn;

/** The columns, the rows and the chart of one series' forecasts. */
record ForecastTable(ModelSpec spec, Forecaster model, ForecastJob.Forecasts forecasts) {
  private static final List<Column> NUMBERS =
      Stream.of("Forecast", "Lower bound", "Upper bound", "Standard error")
          .map(Column::number)
          .toList();

  /** It stands last, so that the released columns keep their places. */
  private static final Column MEDIAN = Column.number("Median");

  /** The columns of {@link Output#FORECAST}, for models that forecast after such a history. */
  static List<Column> columns(ModelSpec models, InputSpec history, Planning planning) {
    List<Column> columns = new ArrayList<>();
    if (models.kind() == ModelKind.VECTOR) {
      columns.add(Column.text("Column"));
    }
    columns.add(Column.integer("Step"));
    columns.addAll(NUMBERS);
    TimeColumn time = history.timeColumn();
    if (time != null) {
      List<String> taken =
          Stream.of(
                  columns.stream(),
                  Stream.of(MEDIAN),
                  planning.quantileColumns().stream(),
                  Stream.of(TableLayout.COLUMN).filter(each -> models.isByColumn()))
              .flatMap(each -> each)
              .map(Column::name)
              .toList();
      columns.add(timePlace(models, time, columns.size()), time.column().avoiding(taken));
    }
    columns.add(MEDIAN);
    columns.addAll(planning.quantileColumns());
    return columns;
  }

  /** Where a released table had no times, those that nobody asked for follow its numbers. */
  private static int timePlace(ModelSpec models, TimeColumn time, int otherColumns) {
    return time.found() && !models.method().hasOwnModels()
        ? otherColumns
        : otherColumns - NUMBERS.size();
  }

  /** The rows, given for each of the model's series the steps of each quantile. */
  TableRows rows(List<List<double[]>> quantiles) {
    int horizon = forecasts.horizon();
    double[][][] numbers = new double[forecasts.columns().size()][][];
    for (int column = 0; column < numbers.length; column++) {
      Forecast own = forecasts.columns().get(column);
      double[] errors = own.standardErrors();
      if (model.preparations().get(column).log()) {
        // A standard error of the log would be misread beside values on the original scale.
        Arrays.fill(errors, Double.NaN);
      } else if (Double.isNaN(errors[0])) {
        // Intervals of another shape get the error of a normal one that is as wide.
        double[] lower = own.lower();
        double[] upper = own.upper();
        double z = Normal.twoSided(own.level());
        Arrays.setAll(errors, step -> (upper[step] - lower[step]) / (2 * z));
      }
      numbers[column] = new double[][] {own.mean(), own.lower(), own.upper(), errors, own.median()};
    }
    int stepPlace = spec.kind() == ModelKind.VECTOR ? 1 : 0;
    int others = stepPlace + 1 + NUMBERS.size();
    TimeColumn time = spec.input().timeColumn();
    int timePlace = time == null ? others : timePlace(spec, time, others);
    int firstNumber = stepPlace + (timePlace < others ? 2 : 1);
    int median = time == null ? others : others + 1;
    return new TableRows(
        horizon * numbers.length,
        row -> {
          int column = row / horizon;
          int step = row % horizon;
          @Nullable Object[] cells = new Object[median + 1 + quantiles.get(column).size()];
          if (stepPlace > 0) {
            cells[0] = spec.input().values().get(column);
          }
          cells[stepPlace] = step + 1;
          for (int number = 0; number < NUMBERS.size(); number++) {
            cells[firstNumber + number] = numbers[column][number][step];
          }
          if (time != null) {
            cells[timePlace] = forecasts.time(step + 1);
          }
          cells[median] = numbers[column][NUMBERS.size()][step];
          for (int share = 0; share < quantiles.get(column).size(); share++) {
            cells[median + 1 + share] = quantiles.get(column).get(share)[step];
          }
          return TableRows.cells(cells);
        });
  }

  /** Draws the forecasts, and marks the rows of the series that its fit left out. */
  void draw(Chart chart, LongPredicate leftOut, Monitor monitor) {
    int horizon = forecasts.horizon();
    chart.fact("Horizon", horizon);
    SeriesEnd end = forecasts.end();
    long lastRow = end == null ? 0 : end.row();
    long firstShown = end == null ? 0 : lastRow - end.recent()[0].length;
    Rows past = Rows.numberedFrom(firstShown + 1);
    Rows future = Rows.numberedFrom(lastRow + 1);
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    Column time = spec.input().time();
    if (clock != null && time != null && clock.positions().length > 0) {
      double[] ahead = new double[horizon];
      for (int step = 0; step < horizon; step++) {
        monitor.checkCancelled();
        ahead[step] = clock.spacing().after(clock.last(), step + 1L).position();
      }
      past = Rows.timed(time.name(), clock.last(), clock.spacing(), Values.of(clock.positions()));
      future = Rows.timed(time.name(), clock.last(), clock.spacing(), Values.of(ahead));
      chart.fact("Step", clock.spacing().describe());
    }
    for (int column = 0; column < forecasts.columns().size(); column++) {
      chart.add(
          ForecastPanels.fan(
              spec.input().values().get(column),
              past,
              Values.of(end == null ? new double[0] : end.recent()[column]),
              row -> leftOut.test(firstShown + row),
              future,
              forecasts.columns().get(column),
              model.preparations().get(column).log(),
              monitor));
    }
  }
}
