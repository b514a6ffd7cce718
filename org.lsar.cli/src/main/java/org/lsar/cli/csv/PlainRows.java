package org.lsar.cli.csv;

import org.jspecify.annotations.Nullable;
import org.lsar.core.job.Input;
import org.lsar.core.time.Time;

/**
 * The short cut through a file of many groups. It takes a row only if its group and its time are
 * spelled as the rows above lead one to expect, and its numbers are plain, so that it needs no
 * search. Any other row is left to the general reader. Rows are taken in blocks, and a block column
 * by column, which keeps each loop short.
 */
final class PlainRows {
  private static final int BLOCK = 1024;
  private static final int LEAST_TRIED = 4;

  private final byte separator;

  /** For each column of the file, the spellings or the numbers that it belongs to, if any. */
  private final @Nullable Spellings[] spellings;

  private final @Nullable NumberCells[] numbers;

  /** For each such column, its place among the cells of a spelling or among a row's values. */
  private final int[] places;

  private final GroupCells groupCells;
  private final Spellings groups;
  private final @Nullable TimeCells times;
  private final @Nullable Spellings dates;
  private final double[][] values;
  private final int[] groupOfRow = new int[BLOCK];

  /** For each row, where its next cell starts and where its last one ends. */
  private final int[] cursors = new int[BLOCK];

  private final int[] ends = new int[BLOCK];

  /**
   * The work on the rows after one that is not plain is lost, so this follows the recent blocks.
   */
  private int tried = LEAST_TRIED;

  /** The spellings of the block's first row, and the steps to those of each next one. */
  private int firstGroup;

  private int groupStep;
  private int firstDate;
  private int dateStep;

  private PlainRows(FileLayout layout, Parsers parsers, GroupCells groupCells) {
    int width = layout.columns().size();
    separator = (byte) layout.separator();
    spellings = new Spellings[width];
    numbers = new NumberCells[width];
    places = new int[width];
    values = new double[parsers.numbers().size()][BLOCK];
    this.groupCells = groupCells;
    groups = groupCells.spellings();
    times = parsers.times();
    dates = times == null ? null : times.spellings();
    for (int column = 0; column < width; column++) {
      Spellings own = dates != null && dates.place(column) >= 0 ? dates : groups;
      places[column] = own.place(column);
      spellings[column] = places[column] >= 0 ? own : null;
    }
    for (int place = 0; place < values.length; place++) {
      int column = parsers.numbers().get(place).index();
      numbers[column] = parsers.numbers().get(place);
      places[column] = place;
    }
  }

  /** The short cut for a file, or null if it has none. */
  static @Nullable PlainRows of(FileLayout layout, Parsers parsers) {
    GroupCells groups = parsers.groups();
    boolean suits =
        layout.separator() != Dialect.SPACES
            && (parsers.times() == null || parsers.times().spellings() != null);
    return groups != null && suits ? new PlainRows(layout, parsers, groups) : null;
  }

  /** Moves past the plain rows that come next, up to a block of them, and returns their number. */
  int read(Records records) {
    int count = Math.min(tried, groups.expectedRows());
    groupStep = groups.step();
    firstGroup = groups.last() + groupStep;
    if (times != null && dates != null) {
      dateStep = dates.step();
      firstDate = dates.last() + dateStep;
      count = times.knownRows(firstDate, dateStep, Math.min(count, dates.expectedRows()));
    }
    if (count == 0) {
      return 0;
    }
    byte[] bytes = records.bytes();
    count = findLines(records, count);
    for (int column = 0; column < places.length; column++) {
      count = readColumn(column, bytes, count);
    }
    tried = Math.min(BLOCK, Math.max(LEAST_TRIED + 2 * count, tried / 2));
    if (count > 0) {
      records.skipRows(count, ends[count - 1] + (bytes[ends[count - 1]] == '\r' ? 2 : 1));
      groups.confirm(count);
      if (dates != null) {
        dates.confirm(count);
      }
    }
    return count;
  }

  /** Each of these steps takes so many rows, and returns how many of the first are still plain. */
  private int findLines(Records records, int count) {
    byte[] bytes = records.bytes();
    boolean labels = spellings[0] == null;
    int start = records.position();
    for (int row = 0; row < count; row++) {
      int feed = Words.next((byte) '\n', bytes, start);
      int end = feed > start && bytes[feed - 1] == '\r' ? feed - 1 : feed;
      // Separators alone make an empty row, and a comment or the label of a total starts so.
      if (feed + 1 >= records.limit()
          || end - start < places.length
          || bytes[start] == '#'
          || (labels && bytes[start] >= 'A')) {
        return row;
      }
      cursors[row] = start;
      ends[row] = end;
      start = feed + 1;
    }
    return count;
  }

  private int readColumn(int column, byte[] bytes, int count) {
    Spellings expected = spellings[column];
    NumberCells cells = numbers[column];
    boolean last = column == places.length - 1;
    int plain =
        expected != null
            ? expected.match(places[column], bytes, cursors, count)
            : cells != null
                ? readNumbers(cells, values[places[column]], bytes, count)
                : skipCells(bytes, count);
    for (int row = 0; row < plain; row++) {
      int end = cursors[row]++;
      if (last ? end != ends[row] : bytes[end] != separator) {
        return row;
      }
    }
    return plain;
  }

  private int readNumbers(NumberCells cells, double[] into, byte[] bytes, int count) {
    for (int row = 0; row < count; row++) {
      int start = cursors[row];
      int end = start;
      while (end < ends[row] && bytes[end] != separator) {
        end++;
      }
      into[row] = end == start ? Double.NaN : cells.readPlain(bytes, start, end);
      if (end > start && Double.isNaN(into[row])) {
        return row;
      }
      cursors[row] = end;
    }
    return count;
  }

  private int skipCells(byte[] bytes, int count) {
    for (int row = 0; row < count; row++) {
      int end = cursors[row];
      while (end < ends[row]
          && bytes[end] != separator
          && bytes[end] != '\r'
          && bytes[end] != '"') {
        end++;
      }
      cursors[row] = end;
    }
    return count;
  }

  /** Passes on so many of the block's first rows. */
  void addTo(Input input, int count) {
    for (int row = 0; row < count; row++) {
      groupOfRow[row] = groupCells.group(group(row), input);
    }
    input.addAll(count, groupOfRow, this::time, values);
  }

  /** The number of a row's spelling of its group. */
  int group(int row) {
    return firstGroup + row * groupStep;
  }

  @Nullable Time time(int row) {
    return times == null ? null : times.known(firstDate + row * dateStep);
  }

  /** The values of one of the numeric columns. */
  double[] values(int place) {
    return values[place];
  }
}
