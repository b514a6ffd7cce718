package org.lsar.core.internal.lag;

import java.util.List;
import java.util.function.Supplier;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.WideSum;
import org.lsar.core.internal.linalg.WideVector;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.internal.runtime.Scratch;
import org.lsar.core.series.Values;

/** The sums Σ a[t] b[t − k] over all pairs of rows, for k = 0..P, in bounded memory. */
public final class LaggedProducts {
  private static final int BLOCK = BlockProducts.LENGTH;
  private static final int GRAIN = 32 * BLOCK;

  /** Below either of these the direct sums are faster than the FFT. */
  private static final int MIN_FFT_LAG = 12;

  private static final int MIN_FFT_ROWS = 8192;

  private static final Scratch EARLIER = new Scratch();
  private static final Scratch LATER = new Scratch();

  private LaggedProducts() {}

  /** The sums of a column with itself, to about 1e-16 of the first. No value may be missing. */
  public static double[] of(Values values, int maxLag, Monitor monitor) {
    return cross(values, values, maxLag, monitor);
  }

  /** The sums for two columns of the same size. No value may be missing. */
  public static double[] cross(Values a, Values b, int maxLag, Monitor monitor) {
    return plain(a, b, maxLag, monitor).high;
  }

  static WideVector plain(Values a, Values b, int maxLag, Monitor monitor) {
    return maxLag < MIN_FFT_LAG || a.size() < MIN_FFT_ROWS
        ? direct(a, b, maxLag, false, monitor)
        : byFft(a, b, maxLag, monitor);
  }

  /** The sums term by term; if {@code wide}, to 31 digits. */
  static WideVector direct(Values a, Values b, int maxLag, boolean wide, Monitor monitor) {
    int before = maxLag + BlockProducts.BEFORE;
    int length = before + BLOCK + BlockProducts.AFTER;
    Parallel.RangeTask<WideVector> task =
        (from, to) -> {
          double[] earlier = EARLIER.get(length);
          double[] later = a.equals(b) ? earlier : LATER.get(length);
          WideVector sums = new WideVector(maxLag + 1);
          for (long start = from; start < to; start += BLOCK) {
            monitor.checkCancelled();
            int count = (int) Math.min(BLOCK, to - start);
            Blocks.readPadded(b, start - before, earlier, before + count + BlockProducts.AFTER);
            if (!a.equals(b)) {
              Blocks.readPadded(a, start - before, later, before + count + BlockProducts.AFTER);
            }
            if (wide) {
              addWide(later, earlier, before, count, sums);
            } else {
              new BlockProducts().add(later, earlier, before, count, sums);
            }
          }
          return sums;
        };
    return sum(maxLag, Parallel.overRanges(monitor, a.size(), GRAIN, task));
  }

  /** Each block holds {@code before} earlier values and then {@code count} new ones. */
  private static void addWide(double[] a, double[] b, int before, int count, WideVector sums) {
    WideSum sum = new WideSum();
    for (int lag = 0; lag < sums.high.length; lag++) {
      sums.load(lag, sum).addDot(a, before, b, before - lag, count);
      sums.store(lag, sum);
    }
  }

  /** The sums from the blocks' cross spectra, which add up and are transformed back once. */
  static WideVector byFft(Values a, Values b, int maxLag, Monitor monitor) {
    return a.equals(b)
        ? new WideVector(Autocorrelator.products(a, maxLag, monitor))
        : sum(maxLag, withAnother(a, b, maxLag, monitor));
  }

  private static List<WideVector> withAnother(Values a, Values b, int maxLag, Monitor monitor) {
    Tiling tiling = Tiling.of(maxLag, a.size());
    Supplier<Parallel.RangeTask<WideVector>> workers =
        () -> {
          double[] buffer = tiling.newBuffer();
          Tile earlier = new Tile(tiling);
          Tile later = new Tile(tiling);
          return (from, to) -> {
            Spectrum products = new Spectrum(tiling);
            for (long start = from; start < to; start += tiling.span()) {
              monitor.checkCancelled();
              Blocks.readPadded(b, start - maxLag, buffer, buffer.length);
              earlier.load(buffer).transform();
              Blocks.readPadded(a, start - maxLag, buffer, buffer.length);
              products.addProducts(later.load(buffer).clearOverlap().transform(), earlier);
            }
            return new WideVector(products.toSequence(maxLag + 1));
          };
        };
    return Parallel.mapRanges(monitor, a.size(), tiling.span(), workers);
  }

  private static WideVector sum(int maxLag, List<WideVector> parts) {
    WideVector total = parts.isEmpty() ? new WideVector(maxLag + 1) : parts.get(0);
    for (int part = 1; part < parts.size(); part++) {
      total.add(parts.get(part));
    }
    return total;
  }
}
