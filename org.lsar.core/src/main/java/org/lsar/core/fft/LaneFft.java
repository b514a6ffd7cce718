package org.lsar.core.fft;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A radix-2 FFT of many sequences at once. Element t of every sequence lies in row t, so a
 * butterfly is a loop whose arrays share one index: the only kind that Java 17 vectorises. Spectra
 * stay in bit-reversed order, which products of spectra do not mind.
 */
final class LaneFft {
  private static final Map<Integer, LaneFft> BY_SIZE = new ConcurrentHashMap<>();

  private final int size;
  private final double[] cos;
  private final double[] sin;

  private LaneFft(int size) {
    this.size = size;
    cos = new double[size / 2];
    sin = new double[size / 2];
    for (int node = 0; node < size / 2; node++) {
      double angle = Math.PI * 0x1p-32 * Integer.toUnsignedLong(Integer.reverse(node));
      cos[node] = StrictMath.cos(angle);
      sin[node] = StrictMath.sin(angle);
    }
  }

  /** The transform whose length is this power of two. */
  static LaneFft of(int size) {
    return BY_SIZE.computeIfAbsent(size, LaneFft::new);
  }

  void forward(double[][] real, double[][] imaginary) {
    split(real, imaginary, 0, size / 2);
  }

  /** Undoes {@link #forward}, but for a factor of the length. */
  void inverse(double[][] real, double[][] imaginary) {
    merge(real, imaginary, 0, size / 2);
  }

  // Both go depth first, so that all but the top levels work within the cache.
  private void split(double[][] re, double[][] im, int node, int half) {
    for (int row = 2 * node * half; row < (2 * node + 1) * half; row++) {
      splitRows(re[row], im[row], re[row + half], im[row + half], cos[node], sin[node]);
    }
    if (half > 1) {
      split(re, im, 2 * node, half / 2);
      split(re, im, 2 * node + 1, half / 2);
    }
  }

  private void merge(double[][] re, double[][] im, int node, int half) {
    if (half > 1) {
      merge(re, im, 2 * node, half / 2);
      merge(re, im, 2 * node + 1, half / 2);
    }
    for (int row = 2 * node * half; row < (2 * node + 1) * half; row++) {
      mergeRows(re[row], im[row], re[row + half], im[row + half], cos[node], sin[node]);
    }
  }

  /** (a, b) becomes (a + wb, a − wb). */
  private static void splitRows(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin) {
    for (int lane = 0; lane < aRe.length; lane++) {
      double turnedRe = bRe[lane] * cos - bIm[lane] * sin;
      double turnedIm = bRe[lane] * sin + bIm[lane] * cos;
      double re = aRe[lane];
      double im = aIm[lane];
      aRe[lane] = re + turnedRe;
      aIm[lane] = im + turnedIm;
      bRe[lane] = re - turnedRe;
      bIm[lane] = im - turnedIm;
    }
  }

  /** (a, b) becomes (a + b, (a − b) / w). */
  private static void mergeRows(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin) {
    for (int lane = 0; lane < aRe.length; lane++) {
      double firstRe = aRe[lane];
      double firstIm = aIm[lane];
      double secondRe = bRe[lane];
      double secondIm = bIm[lane];
      double re = firstRe - secondRe;
      double im = firstIm - secondIm;
      aRe[lane] = firstRe + secondRe;
      aIm[lane] = firstIm + secondIm;
      bRe[lane] = re * cos + im * sin;
      bIm[lane] = im * cos - re * sin;
    }
  }
}
