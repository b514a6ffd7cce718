package org.lsar.core.internal.lag;

import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.series.Values;

/**
 * The lagged products of a series with itself, from one transform of each block (after Rader 1970).
 * Blocks fill at most half of their transform and do not overlap: a block's spectrum times its own
 * gives the pairs inside it, and times its neighbour's the pairs across their border.
 */
final class Autocorrelator implements Parallel.RangeTask<Autocorrelator.Spectra> {
  /** Keeps a block's length off the powers of two, at which its lanes would share cache sets. */
  private static final int SHORTFALL = 8;

  /** Fresh memory is slow to touch, so each thread keeps its last one for the next series. */
  private static final ThreadLocal<SoftReference<Tile>> LAST_TILE = new ThreadLocal<>();

  private static final ThreadLocal<SoftReference<double[]>> LAST_BUFFER = new ThreadLocal<>();

  private final Values values;
  private final double centre;
  private final double factor;
  private final Tiling tiling;
  private final Monitor monitor;

  /** The values that one tile covers. Its first lane only serves as a neighbour. */
  private final int span;

  /** The spectra of the pairs inside the blocks and across their borders. */
  record Spectra(Spectrum inside, Spectrum across) {}

  private Autocorrelator(Values values, int maxLag, Monitor monitor) {
    // Scaling while the tiles are loaded saves a pass, and a loop for a cold JVM to compile.
    if (values instanceof Prepared prepared) {
      this.values = prepared.unscaled();
      centre = prepared.mean();
      factor = prepared.scaling().factor();
    } else {
      this.values = values;
      centre = 0;
      factor = 1;
    }
    this.monitor = monitor;
    int size = Math.max(Tiling.MIN_SIZE, 4 * Integer.highestOneBit(maxLag + SHORTFALL - 1));
    int overlap = size / 2 + SHORTFALL;
    tiling = Tiling.of(overlap, size, values.size() + 2L * (size - overlap));
    span = 2 * (tiling.lanes() - 1) * tiling.hop();
  }

  /** The products at the lags 0..{@code maxLag}. */
  static double[] products(Values values, int maxLag, Monitor monitor) {
    Autocorrelator task = new Autocorrelator(values, maxLag, monitor);
    List<Spectra> parts = Parallel.overRanges(monitor, values.size(), task.span, task);
    // Adding in pairs keeps the rounding of many parts small.
    for (int step = 1; step < parts.size(); step *= 2) {
      for (int part = 0; part + step < parts.size(); part += 2 * step) {
        parts.get(part).inside().add(parts.get(part + step).inside());
        parts.get(part).across().add(parts.get(part + step).across());
      }
    }
    int size = task.tiling.size();
    double[] products = parts.get(0).inside().toSequence(maxLag + 1);
    double[] shifted = parts.get(0).across().toSequence(size);
    for (int lag = 1; lag <= maxLag; lag++) {
      products[lag] += shifted[(task.tiling.overlap() + lag) % size];
    }
    return products;
  }

  @Override
  public Spectra apply(long from, long to) {
    Tile tile = kept(LAST_TILE);
    double[] buffer = kept(LAST_BUFFER);
    if (tile == null || buffer == null || !tile.has(tiling)) {
      tile = new Tile(tiling);
      buffer = new double[tiling.hop() + span];
      LAST_TILE.set(new SoftReference<>(tile));
      LAST_BUFFER.set(new SoftReference<>(buffer));
    }
    Spectra sums = new Spectra(new Spectrum(tiling), new Spectrum(tiling));
    for (long start = from; start < to; start += span) {
      monitor.checkCancelled();
      Blocks.readPadded(values, start - tiling.hop(), buffer, buffer.length, centre);
      tile.transformApart(buffer, centre, factor);
      for (int row = 0; row < tiling.size(); row++) {
        add(tile.real[row], tile.imaginary[row], row, sums.inside(), sums.across());
      }
    }
    return sums;
  }

  private static <T> @Nullable T kept(ThreadLocal<SoftReference<T>> place) {
    SoftReference<T> reference = place.get();
    return reference == null ? null : reference.get();
  }

  /** It takes three lanes a turn, since a new JVM compiles a loop of few turns sooner. */
  private static void add(double[] re, double[] im, int row, Spectrum inside, Spectrum across) {
    double power = 0;
    double acrossRe = 0;
    double acrossIm = 0;
    int lane = 1;
    for (; lane < re.length - 2; lane += 3) {
      double x0 = re[lane - 1];
      double y0 = im[lane - 1];
      double x1 = re[lane];
      double y1 = im[lane];
      double x2 = re[lane + 1];
      double y2 = im[lane + 1];
      double x3 = re[lane + 2];
      double y3 = im[lane + 2];
      power += (x1 * x1 + y1 * y1) + (x2 * x2 + y2 * y2) + (x3 * x3 + y3 * y3);
      acrossRe += (x1 * x0 + y1 * y0) + (x2 * x1 + y2 * y1) + (x3 * x2 + y3 * y2);
      acrossIm += (y1 * x0 - x1 * y0) + (y2 * x1 - x2 * y1) + (y3 * x2 - x3 * y2);
    }
    for (; lane < re.length; lane++) {
      power += re[lane] * re[lane] + im[lane] * im[lane];
      acrossRe += re[lane] * re[lane - 1] + im[lane] * im[lane - 1];
      acrossIm += im[lane] * re[lane - 1] - re[lane] * im[lane - 1];
    }
    inside.real[row] += power;
    across.real[row] += acrossRe;
    across.imaginary[row] += acrossIm;
  }
}
