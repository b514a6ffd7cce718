package org.lsar.core.internal.prepare;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.series.Values;

/** Columns that are computed from others as they are read. */
public final class Views {
  /** The {@link Values#read} of a computed column. */
  @FunctionalInterface
  public interface Source {
    void read(long from, double[] into, int offset, int count);
  }

  private record Computed(long size, Source source) implements Values {
    @Override
    public void read(long from, double[] into, int offset, int count) {
      source.read(from, into, offset, count);
    }
  }

  private Views() {}

  /** A column of so many rows. */
  public static Values of(long size, Source source) {
    return new Computed(size, source);
  }

  /** A function of each value. */
  public static Values map(Values source, DoubleUnaryOperator function) {
    return of(
        source.size(),
        (from, into, offset, count) -> {
          source.read(from, into, offset, count);
          for (int i = offset; i < offset + count; i++) {
            into[i] = function.applyAsDouble(into[i]);
          }
        });
  }

  /** The rows from last to first. */
  public static Values reversed(Values values) {
    return of(
        values.size(),
        (from, into, offset, count) -> {
          double[] block = values.copy(values.size() - from - count, count);
          System.arraycopy(Kernels.reversed(block, count), 0, into, offset, count);
        });
  }

  /** Each value of a column minus that of another. */
  public static Values difference(Values left, Values right) {
    return zip(left, right, (a, b) -> a - b);
  }

  /** A function of the values of two columns in each row. */
  public static Values zip(Values left, Values right, DoubleBinaryOperator function) {
    return of(
        left.size(),
        (from, into, offset, count) -> {
          left.read(from, into, offset, count);
          double[] other = right.copy(from, count);
          for (int i = 0; i < count; i++) {
            into[offset + i] = function.applyAsDouble(into[offset + i], other[i]);
          }
        });
  }

  /** The rows of one column, and then those of another. */
  public static Values joined(Values first, Values second) {
    return of(
        first.size() + second.size(),
        (from, into, offset, count) -> {
          int head = (int) Math.max(0, Math.min(count, first.size() - from));
          if (head > 0) {
            first.read(from, into, offset, head);
          }
          if (head < count) {
            second.read(from + head - first.size(), into, offset + head, count - head);
          }
        });
  }

  /** So many missing values. */
  public static Values missing(long rows) {
    return of(
        rows, (from, into, offset, count) -> Arrays.fill(into, offset, offset + count, Double.NaN));
  }

  /** Each value minus the one {@code lag} rows before it. */
  static Values difference(Values source, int lag) {
    return of(
        Math.max(0, source.size() - lag),
        (from, into, offset, count) -> {
          source.read(from + lag, into, offset, count);
          for (int i = count - 1; i >= lag; i--) {
            into[offset + i] -= into[offset + i - lag];
          }
          double[] before = source.copy(from, Math.min(lag, count));
          for (int i = 0; i < before.length; i++) {
            into[offset + i] -= before[i];
          }
        });
  }

  /** A column with each gap filled by a straight line. Its two ends must be present. */
  static Values interpolated(Values source) {
    return of(
        source.size(),
        (from, into, offset, count) -> {
          source.read(from, into, offset, count);
          for (int start = 0, end = 0; start < count; start = ++end) {
            while (end < count && Double.isNaN(into[offset + end])) {
              end++;
            }
            if (end > start) {
              long left =
                  start > 0 ? from + start - 1 : Scan.previous(source, from, Scan::isPresent);
              long right =
                  end < count ? from + end : Scan.next(source, from + end, Scan::isPresent);
              double leftValue = start > 0 ? into[offset + start - 1] : source.copy(left, 1)[0];
              double rightValue = end < count ? into[offset + end] : source.copy(right, 1)[0];
              double slope = (rightValue - leftValue) / (right - left);
              for (int i = start; i < end; i++) {
                into[offset + i] = leftValue + slope * (from + i - left);
              }
            }
          }
        });
  }
}
