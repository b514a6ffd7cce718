package org.lsar.core.job;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.job.rows.GroupedRows;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TextCells;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.Time;

/**
 * The rows that a job reads. A host adds them once, from one thread; what does not fit in the heap
 * goes to a temporary file. A {@link Result} must be read before its input is closed.
 */
public final class Input implements AutoCloseable {
  private final GroupedRows rows;

  /** An empty input whose messages call the first row "row 1". */
  public Input(InputSpec spec) {
    this(spec, row -> "row " + (row + 1));
  }

  /** An empty input; {@code rowNames} names the row with an index from 0, as in "line 7". */
  public Input(InputSpec spec, LongFunction<String> rowNames) {
    this(spec, rowNames, new Spool());
  }

  Input(InputSpec spec, LongFunction<String> rowNames, Spool spool) {
    rows = new GroupedRows(spec, rowNames, spool);
  }

  /**
   * Takes the times of a column that the spec leaves out, before the first row. The rows are still
   * used as they stand, with a warning if the times would have sorted them or opened gaps.
   */
  public void watch(TimeColumn column) {
    if (spec().timeColumn() != null || size() > 0) {
      throw new IllegalStateException("The input has a time column, or rows.");
    }
    rows.keepTimes(new TimeColumn(column.column(), column.sources(), true));
  }

  /**
   * Makes a series fail, with the remedy, if two of its rows have one time and different values.
   * Otherwise that only warns where nobody named the time column. Resample is not affected.
   */
  public void refuseRepeatedTimes() {
    rows.refuseRepeatedTimes();
  }

  /** Gives the newest time of a larger table, of which these rows are one group. */
  public void setTableEnd(Object time) {
    rows.setTableEnd(typed(time));
  }

  /** Whether, once all rows are added, one of the first groups may have a time twice. */
  public boolean mayRepeatTimes(Monitor monitor) {
    return rows.mayRepeatTimes(monitor);
  }

  /**
   * Adds a row. Groups may be interleaved. Without a time column, the rows of each come oldest
   * first. With one, blank rows and totals at the end are skipped. If nobody named that column, any
   * of the last few rows without a time counts as a total.
   *
   * @param group the cell of the group column, or a list with one for each; a missing cell is null
   * @param time a {@link Time}, a cell of the time column's type, or text that {@link
   *     TextCells#isTotal}; null if it is missing
   * @param values one for each of {@link InputSpec#numbers}, NaN if missing; the array may be
   *     reused
   */
  public void add(@Nullable Object group, @Nullable Object time, double[] values) {
    boolean total = time instanceof String text && TextCells.isTotal(text);
    rows.addUnlessFooter(group, total ? null : typed(time), total, values);
  }

  /**
   * The value that {@link #add} takes for a cell of a regressor: the code of a category, a number,
   * or 1 and 0 for yes and no or true and false.
   *
   * @param column its index in {@link InputSpec#numbers}
   * @param cell a cell of any type; null if it is missing
   */
  public double number(int column, @Nullable Object cell) {
    return rows.number(column, cell);
  }

  /** The number of a group, given as for {@link #add}. It must then get a row, if it is new. */
  public int group(@Nullable Object cells) {
    return rows.group(cells);
  }

  /** Adds a row to the group with a number, which spares looking it up for each row. */
  public void addTo(int group, @Nullable Time time, double[] values) {
    rows.add(group, time, values);
  }

  /**
   * Adds so many rows at once, which is quicker than {@link #addTo} for each.
   *
   * @param columns an array of the rows' values for each of {@link InputSpec#numbers}
   */
  public void addAll(
      int count, int[] groups, IntFunction<@Nullable Time> times, double[][] columns) {
    rows.addAll(count, groups, times, columns);
  }

  private @Nullable Time typed(@Nullable Object cell) {
    TimeColumn column = rows.timeColumn();
    if (cell == null || column == null) {
      return null;
    }
    if (cell instanceof Time time) {
      return time;
    }
    return cell instanceof Number number ? Time.of(number, column.type()) : Time.of(cell);
  }

  /** Refuses a missing value, for the jobs that would otherwise pass over its row. */
  public void requireComplete(Monitor monitor) {
    rows.requireComplete(monitor);
  }

  /** What the user should know about the rows as a whole. A result repeats it. */
  public List<String> warnings() {
    return rows.warnings();
  }

  /** The columns. */
  public InputSpec spec() {
    return rows.spec();
  }

  /** The number of rows. */
  public long size() {
    return rows.size();
  }

  @Override
  public void close() {
    rows.close();
  }

  GroupedRows rows() {
    return rows;
  }
}
