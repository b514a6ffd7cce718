package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ForecastPanels;
import org.lsar.core.chart.Rows;
import org.lsar.core.internal.estimate.Explained;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.series.Values;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.time.Time;

/** The columns of {@link Output#HISTORY}, and one series' rows and chart of its parts. */
record HistoryTable(ModelSpec spec, Past past, Prospect prospect, ForecastJob.Forecasts forecasts) {
  /** What a row takes when it is packed, but for its regressors. */
  static final int BYTES_PER_ROW = 128;

  /** The rows that are made at a time. */
  private static final int BLOCK = 256;

  /** As many past rows as the chart of the forecast has. */
  static final int DRAWN_ROWS = 500;

  static List<Column> columns(ModelSpec models, InputSpec history) {
    List<Column> columns = new ArrayList<>();
    Stream.of("Actual", "Forecast", "Lower bound", "Upper bound")
        .forEach(name -> columns.add(Column.number(name)));
    Stream.of(Parts.Kind.values()).forEach(kind -> columns.add(Column.number(kind.label())));
    history.regressors().forEach(name -> columns.add(Column.number(effectOf(name))));
    columns.add(Column.text("Set aside"));
    List<String> taken =
        Stream.concat(columns.stream(), Stream.of(TableLayout.COLUMN)).map(Column::name).toList();
    columns.add(0, Objects.requireNonNullElse(history.time(), Column.count("Row")).avoiding(taken));
    if (models.kind() == ModelKind.VECTOR) {
      columns.add(0, TableLayout.COLUMN);
    }
    return columns;
  }

  private static String effectOf(String regressor) {
    return "Effect of " + regressor;
  }

  /** Gives a report the rows. None is held until they are read, and then only a block. */
  void addTo(GroupReport report, Monitor monitor) {
    long each = past.size() + forecasts.horizon();
    int width = forecasts.columns().size();
    if (each * width > Integer.MAX_VALUE) {
      throw new BadInputException(
          "The history has too many rows for one table. Supply only its end, or leave that table"
              + " out.");
    }
    Supplier<List<RowParts>> parts = RowParts.of(spec, past, prospect, forecasts, monitor);
    report.table(
        Output.HISTORY,
        () -> new TableRows((int) each * width, new Reader(parts, (int) each)::row));
    SeriesEnd.Clock clock = clock();
    if (past.group() == null && clock != null && clock.positions().length == 0) {
      report.warn(
          List.of(
              "The model stores only its last time, so the times in the table of the history are"
                  + " counted back from it. If the rows were uneven, supply the history."));
    }
  }

  private SeriesEnd.@Nullable Clock clock() {
    return forecasts.end() == null ? null : forecasts.end().clock();
  }

  /** Makes the rows of the series, one series after the other. */
  private final class Reader {
    private final Supplier<List<RowParts>> source;
    private final int rows;
    private List<RowParts> parts = List.of();
    private List<double[]> block = List.of();
    private int start = -1;

    Reader(Supplier<List<RowParts>> source, int rows) {
      this.source = source;
      this.rows = rows;
    }

    List<@Nullable Object> row(int index) {
      parts = parts.isEmpty() ? source.get() : parts;
      int column = index / rows;
      int row = index % rows;
      int offset = row % BLOCK;
      if (start != index - offset) {
        start = index - offset;
        int count = Math.min(BLOCK, rows - (row - offset));
        block =
            Stream.concat(Stream.of(actual(column)), parts.get(column).columns().stream())
                .map(values -> values.copy(row - offset, count))
                .toList();
      }
      List<@Nullable Object> cells = new ArrayList<>();
      if (spec.kind() == ModelKind.VECTOR) {
        cells.add(spec.input().values().get(column));
      }
      cells.add(when(row));
      block.forEach(values -> cells.add(values[offset]));
      cells.add(parts.get(column).setAside().apply(row));
      return cells;
    }
  }

  private Values actual(int column) {
    return Views.joined(past.series().get(column).values(), Views.missing(forecasts.horizon()));
  }

  private @Nullable Object when(long row) {
    LongFunction<Time> times = past.times();
    if (spec.input().time() == null) {
      return past.firstRow() + row;
    } else if (row >= past.size()) {
      return forecasts.time((int) (row - past.size()) + 1);
    }
    return times == null ? null : times.apply(row).cell();
  }

  /** Draws the parts of the last rows and the forecast, if the model can tell them apart. */
  void draw(Chart chart, Monitor monitor) {
    if (!(prospect.model() instanceof Explained)) {
      return;
    }
    List<Values> columns =
        RowParts.of(spec, past, prospect, forecasts, monitor).get().get(0).columns();
    long first = Math.max(0, past.size() - DRAWN_ROWS);
    int count = (int) (past.size() - first) + forecasts.horizon();
    List<String> names =
        Stream.concat(
                Stream.of(Parts.Kind.values()).map(Parts.Kind::label),
                spec.input().regressors().stream().map(HistoryTable::effectOf))
            .toList();
    Map<String, double[]> parts = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      double[] part = columns.get(columns.size() - names.size() + i).copy(first, count);
      if (i == 0 || Arrays.stream(part).anyMatch(value -> Math.abs(value) > 0)) {
        parts.put(names.get(i), part);
      }
    }
    chart.add(
        ForecastPanels.parts(
            spec.input().values().get(0), axis(first, count), parts, forecasts.horizon(), monitor));
  }

  private Rows axis(long first, int count) {
    SeriesEnd.Clock clock = clock();
    Column time = spec.input().time();
    LongFunction<Time> times = past.times();
    // As in the chart of the forecast, there are times only if the clock has positions.
    if (clock == null || time == null || times == null || clock.positions().length == 0) {
      return Rows.numberedFrom(past.firstRow() + first);
    }
    double[] positions =
        IntStream.range(0, count)
            .mapToLong(i -> first + i)
            .mapToObj(
                row ->
                    row < past.size()
                        ? times.apply(row)
                        : clock.spacing().after(clock.last(), row - past.size() + 1))
            .mapToDouble(Time::position)
            .toArray();
    return Rows.timed(time.name(), clock.last(), clock.spacing(), Values.of(positions));
  }
}
