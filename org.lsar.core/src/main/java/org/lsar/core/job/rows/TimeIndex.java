package org.lsar.core.job.rows;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.ArrayValues;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.series.Values;
import org.lsar.core.time.Time;

/**
 * The times of some rows, as up to three columns of numbers that can be spooled and sorted.
 *
 * @param type the type of every time
 * @param columns the seconds or the number, NaN if missing; then the nanoseconds, or the digits of
 *     a long that a double drops; then the zone and the offset. Zeros at the end are left out
 * @param zones the zones that the third column counts
 */
record TimeIndex(Time.Type type, List<Values> columns, List<ZoneId> zones) {
  /** A zone's number is multiplied by this and added to the offset. */
  private static final double ZONE_UNIT = 0x1p32;

  private static final int BLOCK = 1024;
  private static final Scratch BUFFER = new Scratch();

  /** Collects times. Even steps take no room. */
  static final class Builder {
    private final Time.Type type;
    private final SteppedColumn coarse;
    private final SteppedColumn fine;
    private final SteppedColumn shifts;
    private final List<ZoneId> zones = new ArrayList<>();
    private int zone;

    Builder(Time.Type type, Spool spool) {
      this.type = type;
      coarse = new SteppedColumn(spool);
      fine = new SteppedColumn(spool);
      shifts = new SteppedColumn(spool);
    }

    void addAll(IntFunction<@Nullable Time> times, int count) {
      double[] values = BUFFER.get(count);
      for (int row = 0; row < count; row++) {
        Time time = times.apply(row);
        values[row] = coarse(time);
        addRest(time, values[row]);
      }
      coarse.addAll(values, count);
    }

    void add(@Nullable Time time) {
      double value = coarse(time);
      coarse.add(value);
      addRest(time, value);
    }

    private double coarse(@Nullable Time time) {
      if (time == null || type != Time.Type.NUMBER) {
        return time == null ? Double.NaN : (double) time.whole();
      }
      return Double.isFinite(time.position()) ? time.position() + 0.0 : Double.NaN;
    }

    private void addRest(@Nullable Time time, double value) {
      if (type == Time.Type.LONG) {
        fine.add(time == null ? 0 : (double) (time.whole() - (long) value));
      } else if (type == Time.Type.LOCAL || type == Time.Type.ZONED) {
        fine.add(time == null ? 0 : time.nano());
        shifts.add(time == null ? 0 : ZONE_UNIT * number(time.zone()) + time.offset());
      }
    }

    private int number(@Nullable ZoneId id) {
      if (id != null && (zones.isEmpty() || !zones.get(zone).equals(id))) {
        if (!zones.contains(id)) {
          zones.add(id);
        }
        zone = zones.indexOf(id);
      }
      return zone;
    }

    TimeIndex build() {
      int used = !shifts.isZero() ? 3 : !fine.isZero() ? 2 : 1;
      return new TimeIndex(
          type, List.<Values>of(coarse, fine, shifts).subList(0, used), List.copyOf(zones));
    }
  }

  long size() {
    return columns.get(0).size();
  }

  TimeIndex slice(long start, long end) {
    List<Values> own = new ArrayList<>(columns.size());
    for (Values column : columns) {
      own.add(column.slice(start, end));
    }
    return new TimeIndex(type, own, zones);
  }

  /** These few times in arrays, from which they are quick to read. */
  TimeIndex copy() {
    List<Values> own = new ArrayList<>(columns.size());
    for (Values column : columns) {
      own.add(new ArrayValues(column.copy(0, (int) size()), 0, size()));
    }
    return new TimeIndex(type, own, zones);
  }

  /** Whether this {@link #copy} holds the same times as another part of its table. */
  boolean hasTimesOf(TimeIndex other) {
    boolean same = size() == other.size() && columns.size() == other.columns.size();
    int count = (int) size();
    double[] theirs = BUFFER.get(count);
    for (int column = 0; same && column < columns.size(); column++) {
      other.columns.get(column).read(0, theirs, 0, count);
      same = Arrays.equals(((ArrayValues) columns.get(column)).array(), 0, count, theirs, 0, count);
    }
    return same;
  }

  /** The columns that order the times, the least significant first. */
  List<Integer> keys() {
    return columns.size() > 1 ? List.of(1, 0) : List.of(0);
  }

  /** The newest time, if any row has one. */
  @Nullable Time newest(Monitor monitor) {
    Time newest = null;
    double greatest = Double.NEGATIVE_INFINITY;
    for (long from = 0; from < size(); from += BLOCK) {
      monitor.checkCancelled();
      int count = (int) Math.min(BLOCK, size() - from);
      double before = greatest;
      boolean tied = false;
      for (double coarse : columns.get(0).copy(from, count)) {
        tied |= coarse == before && columns.size() > 1;
        greatest = coarse > greatest ? coarse : greatest;
      }
      if (greatest > before || tied) {
        for (Time time : read(from, count)) {
          newest = time != null && (newest == null || newest.until(time) > 0) ? time : newest;
        }
      }
    }
    return newest;
  }

  /** The time of a row that has one. */
  Time get(long row) {
    return Objects.requireNonNull(read(row, 1)[0]);
  }

  /** The times of some rows, with null for a missing one. */
  @Nullable Time[] read(long from, int count) {
    double[] coarse = columns.get(0).copy(from, count);
    double[] fine = columns.size() > 1 ? columns.get(1).copy(from, count) : null;
    double[] shifts = columns.size() > 2 ? columns.get(2).copy(from, count) : null;
    @Nullable Time[] times = new Time[count];
    for (int i = 0; i < count; i++) {
      times[i] =
          Double.isNaN(coarse[i])
              ? null
              : time(coarse[i], fine == null ? 0 : (int) fine[i], shifts == null ? 0 : shifts[i]);
    }
    return times;
  }

  private Time time(double coarse, int fine, double shift) {
    if (type == Time.Type.NUMBER) {
      return Time.of(coarse, type);
    }
    if (type == Time.Type.LONG) {
      return new Time(type, (long) coarse + fine, 0, 0, null);
    }
    int zone = shift == 0 ? 0 : (int) Math.rint(shift / ZONE_UNIT);
    return new Time(
        type,
        (long) coarse,
        fine,
        (int) (shift - ZONE_UNIT * zone),
        zones.isEmpty() ? null : zones.get(zone));
  }

  /** The times, of which none may be missing, for any number of walks that can be cancelled. */
  Iterable<Time> all(Monitor monitor) {
    return () ->
        new Iterator<>() {
          private @Nullable Time[] block = new Time[0];
          private int position;
          private long left = size();

          @Override
          public boolean hasNext() {
            return left > 0;
          }

          @Override
          public Time next() {
            if (position == block.length) {
              monitor.checkCancelled();
              block = read(size() - left, (int) Math.min(BLOCK, left));
              position = 0;
            }
            left--;
            return Objects.requireNonNull(block[position++]);
          }
        };
  }
}
