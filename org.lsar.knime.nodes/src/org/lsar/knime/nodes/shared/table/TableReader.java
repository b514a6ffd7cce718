package org.lsar.knime.nodes.shared.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.Input;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnSample;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.TableReading;
import org.lsar.core.table.TextCells;
import org.lsar.core.table.TimeReader;

/**
 * Feeds the columns that a job needs from a KNIME table to the core, in one pass.
 *
 * @param refusesRepeats whether a series may not have a time twice
 * @param absent the value of a numeric column that the table lacks
 */
public record TableReader(
    KnimeTable table, TableReading reading, boolean refusesRepeats, double absent) {
  /** A reader that takes an absent column as blank. */
  public TableReader(KnimeTable table, TableReading reading) {
    this(table, reading, false, Double.NaN);
  }

  /** This reader for a job that needs one row for each time. */
  public TableReader refusingRepeats() {
    return new TableReader(table, reading, reading.spec().timeColumn() != null, absent);
  }

  /** This reader with 1 in each row of an absent column, so that sums count the rows. */
  public TableReader countingRows() {
    return new TableReader(table, reading, refusesRepeats, 1);
  }

  /** The rows, which the caller must close. */
  public Input read(Monitor monitor) {
    Input input = new Input(reading.spec());
    try {
      if (refusesRepeats) {
        input.refuseRepeatedTimes();
      }
      fill(input, monitor);
      if (refusesRepeats && input.size() > 0 && input.mayRepeatTimes(monitor.silent())) {
        reading.requireAllGroups(table);
      }
      return input;
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private void fill(Input input, Monitor monitor) {
    TimeReader times = reading.times();
    if (times != null && reading.spec().timeColumn() == null) {
      input.watch(times.column());
    }
    List<Column> sources =
        times == null ? List.of() : times.sources().stream().map(ColumnSample::column).toList();
    boolean typed = sources.size() == 1 && sources.get(0).type() != ColumnType.TEXT;
    RowCells time = new RowCells(table.spec(), sources);
    RowCells group = new RowCells(table.spec(), reading.spec().groups());
    int[] places =
        reading.spec().numbers().stream().mapToInt(table.spec()::findColumnIndex).toArray();
    CellCodec[] words =
        reading.spec().numbers().stream().map(this::wordCodec).toArray(CellCodec[]::new);
    double[] numbers = new double[places.length];
    table.scan(
        IntStream.concat(
                Arrays.stream(places).filter(place -> place >= 0),
                IntStream.concat(group.places(), time.places()))
            .toArray(),
        row -> {
          for (int i = 0; i < numbers.length; i++) {
            if (places[i] < 0) {
              numbers[i] = absent;
            } else if (words[i] != null) {
              numbers[i] = input.number(i, words[i].read(row.getCell(places[i])));
            } else {
              DataCell cell = row.getCell(places[i]);
              numbers[i] = cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
            }
          }
          Object when = times == null || typed ? time.key(row) : parse(times, time.of(row), input);
          input.add(group.key(row), when, numbers);
          return true;
        },
        monitor);
  }

  /** Reads a column of text or of categories, which the core turns into numbers; else null. */
  private @Nullable CellCodec wordCodec(String name) {
    if (!table.has(name)) {
      return null;
    }
    ColumnType type = CellCodec.describe(table.column(name)).orElseThrow().type();
    return type == ColumnType.TEXT || reading.spec().categories().contains(name)
        ? CellCodec.of(type)
        : null;
  }

  /** The core skips a last row of totals, and warns of a fault in times that nobody named. */
  private static @Nullable Object parse(
      TimeReader times, List<@Nullable Object> cells, Input input) {
    Object time = times.read(cells);
    if (time == null && cells.get(0) instanceof String text && TextCells.isTotal(text)) {
      return text;
    }
    if (time == null && !cells.contains(null) && !times.column().found()) {
      throw new BadInputException(
          times.column().subject()
              + " holds \""
              + cells.stream().map(String::valueOf).collect(Collectors.joining("\", \""))
              + "\" in row "
              + (input.size() + 1)
              + ", which is no time like the first ones. Correct it, or convert the column with String to Date&Time.");
    }
    return time;
  }
}
