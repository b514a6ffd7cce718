package org.lsar.core.internal.lag;

import java.util.Arrays;

/**
 * Consecutive blocks of a series side by side, one in each lane of the real parts and then one in
 * each lane of the imaginary parts. Filters are real, so the two halves never mix.
 */
public final class Tile {
  final double[][] real;
  final double[][] imaginary;
  private final Tiling tiling;

  /** A tile of zeros. */
  public Tile(Tiling tiling) {
    this.tiling = tiling;
    real = new double[tiling.size()][tiling.lanes()];
    imaginary = new double[tiling.size()][tiling.lanes()];
  }

  /** Whether this tile is laid out in the same way. */
  boolean has(Tiling other) {
    return tiling.size() == other.size()
        && tiling.lanes() == other.lanes()
        && tiling.overlap() == other.overlap();
  }

  /** Takes the values of a {@link Tiling#newBuffer}, which must hold no NaN. */
  public Tile load(double[] buffer) {
    int hop = tiling.hop();
    for (int row = 0; row < real.length; row++) {
      gather(buffer, row, hop, 0, 1, real[row]);
      gather(buffer, tiling.lanes() * hop + row, hop, 0, 1, imaginary[row]);
    }
    return this;
  }

  /**
   * Takes the spectra of blocks of one hop that do not overlap, each followed by zeros up to twice
   * its length or more. The imaginary parts start with the last block of the real ones.
   *
   * @param centre is subtracted from each value, which is then multiplied by the factor
   */
  void transformApart(double[] buffer, double centre, double factor) {
    int hop = tiling.hop();
    int half = real.length / 2;
    int lanes = tiling.lanes();
    for (int row = 0; row < half; row++) {
      if (row < hop) {
        gather(buffer, row, hop, centre, factor, real[row]);
        gather(buffer, (lanes - 1) * hop + row, hop, centre, factor, imaginary[row]);
      } else {
        Arrays.fill(real[row], 0);
        Arrays.fill(imaginary[row], 0);
      }
      // This is the transform's first step, since the second half is zeros.
      System.arraycopy(real[row], 0, real[half + row], 0, lanes);
      System.arraycopy(imaginary[row], 0, imaginary[half + row], 0, lanes);
    }
    LaneFft.of(tiling.size()).forwardAfterFirstStep(real, imaginary);
  }

  /** Sets the values that a block shares with the one before it to zero. */
  public Tile clearOverlap() {
    for (int row = 0; row < tiling.overlap(); row++) {
      Arrays.fill(real[row], 0);
      Arrays.fill(imaginary[row], 0);
    }
    return this;
  }

  /** It takes four lanes a turn, since a new JVM compiles a loop of few turns sooner. */
  private static void gather(
      double[] buffer, int from, int stride, double centre, double factor, double[] lanes) {
    int lane = 0;
    int at = from;
    for (; lane < lanes.length - 3; lane += 4, at += 4 * stride) {
      lanes[lane] = (buffer[at] - centre) * factor;
      lanes[lane + 1] = (buffer[at + stride] - centre) * factor;
      lanes[lane + 2] = (buffer[at + 2 * stride] - centre) * factor;
      lanes[lane + 3] = (buffer[at + 3 * stride] - centre) * factor;
    }
    for (; lane < lanes.length; lane++, at += stride) {
      lanes[lane] = (buffer[at] - centre) * factor;
    }
  }

  /** Replaces each block by its spectrum. */
  public Tile transform() {
    LaneFft.of(tiling.size()).forward(real, imaginary);
    return this;
  }

  /** Sets this tile to the weighted sums of the windows of a transformed one. */
  public Tile filter(Tile transformed, Spectrum weights) {
    for (int row = 0; row < real.length; row++) {
      multiply(
          transformed.real[row],
          transformed.imaginary[row],
          weights.real[row],
          -weights.imaginary[row],
          real[row],
          imaginary[row]);
    }
    LaneFft.of(tiling.size()).inverse(real, imaginary);
    return this;
  }

  private static void multiply(
      double[] re, double[] im, double byRe, double byIm, double[] intoRe, double[] intoIm) {
    for (int lane = 0; lane < re.length; lane++) {
      double x = re[lane];
      double y = im[lane];
      intoRe[lane] = x * byRe - y * byIm;
      intoIm[lane] = x * byIm + y * byRe;
    }
  }

  /** The results for one window in each lane, not copied; {@link Tiling#window} says which. */
  public double[] strip(int index) {
    return index < tiling.hop() ? real[index] : imaginary[index - tiling.hop()];
  }
}
