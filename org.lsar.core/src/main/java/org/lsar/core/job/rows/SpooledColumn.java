package org.lsar.core.job.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.prepare.ArrayValues;
import org.lsar.core.series.Values;

/** A column of a {@link Spool}. Adding a value allocates nothing, except once for each segment. */
public final class SpooledColumn implements Values {
  static final int FIRST_SEGMENT = 32;

  /** The least that goes to disk at a time, even when the budget is used up. */
  static final int MIN_DISK_SEGMENT = 128;

  static final int MAX_SEGMENT = 32_768;

  /** Values in the heap, or else at a position in the spool's file. */
  private record Segment(long start, double @Nullable [] values, long position) {}

  private final Spool spool;
  private final List<Segment> full = new ArrayList<>();
  private final int maxSegment;
  private double[] open;
  private int openCount;
  private long openStart;

  SpooledColumn(Spool spool, int firstSegment, int maxSegment) {
    this.maxSegment = maxSegment;
    open = new double[firstSegment];
    this.spool = spool;
  }

  /** Appends a value. */
  public void add(double value) {
    if (openCount == open.length) {
      startSegment();
    }
    open[openCount++] = value;
  }

  /** Appends all values of a column. */
  public void addAll(Values values) {
    long from = 0;
    while (from < values.size()) {
      if (openCount == open.length) {
        startSegment();
      }
      int count = (int) Math.min(open.length - openCount, values.size() - from);
      values.read(from, open, openCount, count);
      openCount += count;
      from += count;
    }
  }

  /** A few rows are read often, so they come as an array: a segment in the heap, or else a copy. */
  @Override
  public Values slice(long start, long end) {
    if (end - start > Spool.FEW_ROWS) {
      return Values.super.slice(start, end);
    }
    if (start < openStart) {
      Segment segment = full.get(segmentAt(start));
      if (segment.values != null && end - segment.start <= segment.values.length) {
        return new ArrayValues(segment.values, (int) (start - segment.start), end - start);
      }
    }
    return new ArrayValues(copy(start, (int) (end - start)), 0, end - start);
  }

  private void startSegment() {
    int next = Math.min(maxSegment, 2 * open.length);
    if (spool.reserve(next) || open.length < MIN_DISK_SEGMENT) {
      full.add(new Segment(openStart, open, 0));
      open = new double[next];
    } else {

      full.add(new Segment(openStart, null, spool.write(open)));
      if (next > open.length && spool.reserveBuffer(next - open.length)) {
        open = new double[next];
      }
    }
    openStart += openCount;
    openCount = 0;
  }

  @Override
  public long size() {
    return openStart + openCount;
  }

  @Override
  public void read(long from, double[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, size());
    int done = 0;
    for (int index = segmentAt(from); done < count && from + done < openStart; index++) {
      Segment segment = full.get(index);
      long end = index + 1 < full.size() ? full.get(index + 1).start : openStart;
      int skipped = (int) (from + done - segment.start);
      int part = (int) Math.min(count - done, end - from - done);
      if (segment.values != null) {
        System.arraycopy(segment.values, skipped, into, offset + done, part);
      } else {
        spool.read(segment.position + (long) skipped * Double.BYTES, into, offset + done, part);
      }
      done += part;
    }
    if (done < count) {
      System.arraycopy(open, (int) (from + done - openStart), into, offset + done, count - done);
    }
  }

  private int segmentAt(long row) {
    int low = 0;
    int high = full.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (full.get(middle).start <= row) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
