package org.lsar.core.chart;

import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.series.Values;

/**
 * The rows of a column that are worth drawing. A long column is cut into equal stretches, of which
 * the lowest and the highest value are kept at their own rows, so that no spike is lost. The column
 * is read once, in pieces.
 */
final class Trace {
  private static final int PIECE = 1 << 14;

  /** The first and the last row of a range, which keep the line as long as the range. */
  private static final int ENDS = 2;

  private final Values source;
  private final Monitor monitor;
  private final long[] rows;
  private final double[] values;
  private int size;
  private boolean thinned;

  private Trace(Values source, int points, Monitor monitor) {
    this.source = source;
    this.monitor = monitor;
    rows = new long[points];
    values = new double[points];
  }

  /** At most {@code points} of all rows. */
  static Trace of(Values source, int points, Monitor monitor) {
    return withEnd(source, 0, points, monitor);
  }

  /** As {@link #of}, but up to half of the points go to the last {@code end} rows. */
  static Trace withEnd(Values source, long end, int points, Monitor monitor) {
    long count = source.size();
    Trace trace = new Trace(source, (int) Math.min(points, count), monitor);
    long split = count <= points ? count : Math.max(0, count - end);
    int endPoints = (int) Math.min(count - split, points / 2);
    trace.take(0, split, points - endPoints);
    trace.take(split, count, endPoints);
    return trace;
  }

  /** As {@link #of}, but half of the points go to the rows nearest to one, which are all kept. */
  static Trace around(Values source, long row, int points, Monitor monitor) {
    long count = source.size();
    if (count <= points) {
      return of(source, points, monitor);
    }
    int half = points / 2;
    long from = Math.max(0, Math.min(row - half / 2, count - half));
    Trace trace = new Trace(source, points, monitor);
    trace.take(0, from, half / 2);
    trace.take(from, from + half, half);
    trace.take(from + half, count, half / 2);
    return trace;
  }

  private void take(long from, long to, int points) {
    if (to - from <= points) {
      source.read(from, values, size, (int) (to - from));
      for (long row = from; row < to; row++) {
        rows[size++] = row;
      }
      return;
    }
    thinned = true;
    take(from, from + 1, 1);
    int stretches = (points - ENDS) / 2;
    long inner = to - from - ENDS;
    double[] piece = new double[PIECE];
    for (long stretch = 0; stretch < stretches; stretch++) {
      long start = from + 1 + inner * stretch / stretches;
      takeExtremes(start, from + 1 + inner * (stretch + 1) / stretches, piece);
    }
    take(to - 1, to, 1);
  }

  /** A stretch without any value leaves one NaN, at which the line breaks. */
  private void takeExtremes(long from, long to, double[] piece) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    long lowRow = from;
    long highRow = from;
    for (long start = from; start < to; start += PIECE) {
      monitor.checkCancelled();
      int count = (int) Math.min(PIECE, to - start);
      source.read(start, piece, 0, count);
      for (int i = 0; i < count; i++) {
        if (piece[i] < low) {
          low = piece[i];
          lowRow = start + i;
        }
        if (piece[i] > high) {
          high = piece[i];
          highRow = start + i;
        }
      }
    }
    if (lowRow == highRow) {
      keep(lowRow, low <= high ? low : Double.NaN);
    } else {
      keep(Math.min(lowRow, highRow), lowRow < highRow ? low : high);
      keep(Math.max(lowRow, highRow), lowRow < highRow ? high : low);
    }
  }

  private void keep(long row, double value) {
    rows[size] = row;
    values[size++] = value;
  }

  /** The rows that are kept, rising. */
  long[] rows() {
    return Arrays.copyOf(rows, size);
  }

  double[] values() {
    return Arrays.copyOf(values, size);
  }

  boolean isThinned() {
    return thinned;
  }

  Layer line(String name, Layer.Tone tone, Rows axis) {
    return Layer.line(name, tone, axis.positions(rows()), values());
  }
}
