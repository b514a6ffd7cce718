package org.lsar.cli.csv;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.job.Input;
import org.lsar.core.time.Time;

/**
 * The short cut through a file of many groups. It takes a row only if its group and its time are
 * spelled as the rows above lead one to expect, and its numbers are plain, so that it needs one
 * look at each byte. Any other row is left to the general reader. Rows are taken a block at a time.
 */
final class PlainRows {
  private static final int BLOCK = 1024;

  /** The separators that cannot be part of a number. */
  private static final String SEPARATORS = ",;\t|";

  /** A column of the file. A chain of them is quicker to walk than an array of a few. */
  private static final class Field {
    private Spellings.@Nullable Expected expected;
    private double @Nullable [] values;
    private int mark;
    private @Nullable Field next;
  }

  private final byte separator;
  private final Field[] fields;
  private final List<NumberCells> numbers;
  private final double[][] values;
  private final GroupCells groupCells;
  private final Spellings groups;
  private final @Nullable TimeCells times;
  private final @Nullable Spellings dates;
  private final int[] groupOfRow = new int[BLOCK];

  private PlainRows(FileLayout layout, Parsers parsers, GroupCells groupCells) {
    separator = (byte) layout.separator();
    numbers = parsers.numbers();
    values = new double[numbers.size()][BLOCK];
    this.groupCells = groupCells;
    groups = groupCells.spellings();
    times = parsers.times();
    dates = times == null ? null : times.spellings();
    fields = new Field[layout.columns().size()];
    for (int column = fields.length - 1; column >= 0; column--) {
      Field field = new Field();
      Spellings.Expected date = dates == null ? null : dates.expectedIn(column);
      field.expected = date != null ? date : groups.expectedIn(column);
      field.next = column + 1 < fields.length ? fields[column + 1] : null;
      fields[column] = field;
    }
    for (int place = 0; place < values.length; place++) {
      fields[numbers.get(place).index()].values = values[place];
    }
  }

  /** The short cut for a file, or null if it has none. */
  static @Nullable PlainRows of(FileLayout layout, Parsers parsers) {
    GroupCells groups = parsers.groups();
    boolean suits =
        SEPARATORS.indexOf(layout.separator()) >= 0
            && (parsers.times() == null || parsers.times().spellings() != null)
            && parsers.categories().isEmpty()
            && parsers.numbers().stream().noneMatch(NumberCells::hasUnit);
    return groups != null && suits ? new PlainRows(layout, parsers, groups) : null;
  }

  /** Moves past the plain rows that come next, up to a block of them, and returns their number. */
  int read(Records records) {
    int most = Math.min(BLOCK, groups.expect());
    most = times == null ? most : Math.min(most, times.expect());
    for (NumberCells column : numbers) {
      fields[column.index()].mark = column.markBefore(separator);
    }
    int count = rows(records, most);
    groups.confirm(count);
    if (dates != null) {
      dates.confirm(count);
    }
    for (int place = 0; place < values.length; place++) {
      numbers.get(place).clearMarkers(values[place], count);
    }
    return count;
  }

  private int rows(Records records, int most) {
    int count = 0;
    int at = records.position();
    for (; count < most; count++) {
      int end = row(count, records.bytes(), at);
      if (end < 0 || end >= records.limit()) {
        break;
      }
      at = end;
    }
    records.skipRows(count, at);
    return count;
  }

  /** Returns where the next row starts, or a negative number if this one is not plain. */
  private int row(int row, byte[] bytes, int start) {
    Field field = fields[0];
    // A comment or the label of a total starts so.
    if (bytes[start] == '#' || (bytes[start] >= 'A' && field.expected == null)) {
      return -1;
    }
    int at = start;
    while (true) {
      at =
          field.expected != null
              ? field.expected.match(row, bytes, at)
              : cell(field, row, bytes, at);
      field = field.next;
      if (at < 0 || field == null) {
        break;
      }
      if (bytes[at++] != separator) {
        return -1;
      }
    }
    // Separators alone make an empty row.
    if (at - start < fields.length) {
      return -1;
    }
    at += bytes[at] == '\r' ? 1 : 0;
    return bytes[at] == '\n' ? at + 1 : -1;
  }

  /** Returns where a number or an unused cell ends, or stops being plain. */
  private int cell(Field field, int row, byte[] bytes, int start) {
    if (field.values != null) {
      return PlainNumbers.read(bytes, start, field.mark, field.values, row);
    }
    int end = start;
    while (bytes[end] != separator
        && bytes[end] != '\n'
        && bytes[end] != '\r'
        && bytes[end] != '"') {
      end++;
    }
    return end;
  }

  /** Passes on so many of the block's first rows. */
  void addTo(Input input, int count) {
    if (count > 1 && group(0) == group(1)) {
      Arrays.fill(groupOfRow, 0, count, groupCells.group(group(0), input));
    } else {
      for (int row = 0; row < count; row++) {
        groupOfRow[row] = groupCells.group(group(row), input);
      }
    }
    input.addAll(count, groupOfRow, this::time, values);
  }

  /** The number of a row's spelling of its group. */
  int group(int row) {
    return groups.expected(row);
  }

  @Nullable Time time(int row) {
    return times == null || dates == null ? null : times.known(dates.expected(row));
  }

  /** The values of one of the numeric columns. */
  double[] values(int place) {
    return values[place];
  }
}
