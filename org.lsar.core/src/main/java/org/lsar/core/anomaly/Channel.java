package org.lsar.core.anomaly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.internal.pattern.Statistics;

/**
 * One way to look at a series, fitted to it. Score i is that of the window of blocks that starts
 * with block i.
 *
 * @param block the rows in a block
 * @param window the blocks in a window
 * @param scorer takes the rows of the series, or of any stretch of it that starts with a block
 */
record Channel(Sense sense, int block, int window, UnaryOperator<double[]> scorer) {
  /** A window of at least so many rows is long. */
  static final int LONG = 16;

  /** High scores within so many rows of a row with so many times the median are its echoes. */
  private static final int ECHO_ROWS = 4;

  private static final double ECHOING = 40;

  /** What a channel responds to. */
  enum Sense {
    /** A row that its neighbours do not explain. */
    POINT,
    /** A difference between the two halves of a window. */
    STEP,
    /** A window of high leverage. */
    SHAPE,
    /** A window that is like no other. */
    NOVELTY,
    /** Large one-step errors. */
    NOISE,
    /** Any change in the fine structure. It adds to the score, but raises no event. */
    TEXTURE
  }

  /** The greater of a row's squared errors from both sides and from the past. */
  static Channel point(Autoregression model, Monitor monitor) {
    return new Channel(
        Sense.POINT,
        1,
        1,
        values -> {
          double[] scores = model.misses(values, monitor);
          double[] errors = model.errors(values, monitor);
          for (int i = 0; i < scores.length; i++) {
            scores[i] = Math.max(scores[i] * scores[i], errors[i] * errors[i]);
          }
          return scores;
        });
  }

  /** A row's squared error from the past. */
  static Channel error(Autoregression model, Monitor monitor) {
    return new Channel(Sense.POINT, 1, 1, values -> squared(model.errors(values, monitor), 0));
  }

  /** The difference between the means of 4 blocks and of the next 4, less its median, squared. */
  static Channel step(double[] fitted, int block) {
    UnaryOperator<double[]> contrast =
        values -> Statistics.changes(Samples.runningMeans(Samples.means(values, block), 4), 4);
    double median = Samples.median(contrast.apply(Samples.pieces(fitted)));
    return new Channel(Sense.STEP, block, 8, values -> squared(contrast.apply(values), median));
  }

  static Channel shape(double[] fitted, int block, int window, double blur, Monitor monitor) {
    WindowLeverage leverage =
        WindowLeverage.of(Samples.means(fitted, block), window, blur, monitor);
    return new Channel(
        Sense.SHAPE,
        block,
        window,
        values -> leverage.scores(Samples.means(values, block), monitor));
  }

  static Channel novelty(int block, int window, Monitor monitor) {
    return new Channel(
        Sense.NOVELTY,
        block,
        window,
        values -> Neighbours.distances(Samples.means(values, block), window, monitor));
  }

  /** Novelty against earlier windows. The first third of the fitted ones has too few of those. */
  static Channel unprecedented(int fitted, int block, int window) {
    return new Channel(
        Sense.NOVELTY,
        block,
        window,
        values ->
            Neighbours.fromEarlier(
                Samples.means(values, block), window, Math.min(fitted, values.length) / block / 3));
  }

  /** The square of the mean size of the errors in 8 blocks. */
  static Channel noise(UnaryOperator<double[]> errors, int block) {
    return new Channel(
        Sense.NOISE,
        block,
        8,
        values -> {
          double[] sizes = errors.apply(values);
          for (int row = 0; row < sizes.length; row++) {
            sizes[row] = Math.abs(sizes[row]);
          }
          return squared(Samples.runningMeans(Samples.means(sizes, block), 8), 0);
        });
  }

  /** The leverage of the log mean squared errors of 16 blocks of 16 rows. */
  static Channel noiseShape(UnaryOperator<double[]> errors, Monitor monitor) {
    return new Channel(
        Sense.TEXTURE,
        16,
        16,
        values -> {
          double[] squares = squared(errors.apply(values), 0);
          // The first rows have no error, and must not look calm.
          System.arraycopy(squares, Autoregression.MAX_ORDER, squares, 0, Autoregression.MAX_ORDER);
          double[] logs = logs(Samples.means(squares, 16), 1e-2, 1e-4);
          return WindowLeverage.of(logs, 16, 1e-3, monitor).scores(logs, monitor);
        });
  }

  /** How far the mean log size of 64 second differences lies from its median, squared. */
  static Channel roughness() {
    return new Channel(
        Sense.TEXTURE,
        4,
        16,
        values -> {
          double[] sizes = new double[values.length];
          for (int row = 0; row < sizes.length; row++) {
            int at = Math.max(1, Math.min(sizes.length - 2, row));
            sizes[row] = Math.abs(values[at - 1] - 2 * values[at] + values[at + 1]);
          }
          double[] means = Samples.runningMeans(Samples.means(logs(sizes, 0, 1e-3), 4), 16);
          return squared(means, Samples.median(means));
        });
  }

  /** Takes logs in place, after adding shares of the median and of the mean. */
  private static double[] logs(double[] sizes, double ofMedian, double ofMean) {
    double floor = ofMedian * Samples.median(sizes) + ofMean * Statistics.mean(sizes) + 1e-24;
    Arrays.setAll(sizes, i -> Math.log(sizes[i] + floor));
    return sizes;
  }

  private static double[] squared(double[] values, double centre) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] - centre) * (values[i] - centre);
    }
    return values;
  }

  /** The same with a window that starts in each row, from every way to cut the blocks. */
  Channel sliding() {
    return new Channel(
        sense,
        1,
        span(),
        values -> {
          double[] scores = new double[values.length - span() + 1];
          for (int from = 0; from < Math.min(block, scores.length); from++) {
            double[] some = scorer.apply(Arrays.copyOfRange(values, from, values.length));
            for (int i = 0; i < some.length; i++) {
              scores[from + i * block] = some[i];
            }
          }
          return scores;
        });
  }

  /** The rows in a window. */
  int span() {
    return block * window;
  }

  /** The windows that score highest among those that see mostly the same rows. */
  int[] peaks(double[] scores) {
    int reach = sense == Sense.STEP ? 1 : Math.max(1, window / 2);
    int[] tops = new int[(scores.length + reach - 1) / reach];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = i * reach;
      for (int at = i * reach + 1; at < Math.min(scores.length, (i + 1) * reach); at++) {
        tops[i] = scores[at] > scores[tops[i]] || Double.isNaN(scores[tops[i]]) ? at : tops[i];
      }
    }
    int[] peaks = new int[tops.length];
    int count = 0;
    for (int i = 0; i < tops.length; i++) {
      double top = scores[tops[i]];
      double before = scores[tops[Math.max(0, i - 1)]];
      double after = scores[tops[Math.min(tops.length - 1, i + 1)]];
      // Counting in place of branching, since peaks come at random.
      int higher = (before > top ? 1 : 0) + (after > top ? 1 : 0);
      peaks[count] = tops[i];
      count += Double.isNaN(top) ? 0 : sense == Sense.POINT ? 1 : 1 - (higher + 1) / 2;
    }
    return Arrays.copyOf(peaks, count);
  }

  /**
   * The tail of the peaks. Its scale is at least the score that a rounding of one grain brings to a
   * calm series at this centre.
   */
  Optional<Tail> tail(double[] scores, int[] peaks, double centre, double grain, Tail.Prior prior) {
    double[] calm = new double[Math.max(2 * Autoregression.MAX_ORDER + 2, 4 * span())];
    Arrays.fill(calm, centre);
    double[] before = scorer.apply(calm);
    calm[calm.length / 2] = centre + grain;
    double[] up = scorer.apply(calm);
    calm[calm.length / 2] = centre - grain;
    double[] down = scorer.apply(calm);
    double floor = 0;
    for (int i = 0; i < before.length; i++) {
      double change = Math.abs((up[i] + down[i]) / 2 - before[i]);
      floor = change > floor ? change : floor;
    }
    double lone = Math.max(floor, 1e-60);
    // The scores are squares, so a grain adds more to a high one.
    return Tail.of(
        examples(scores, peaks).mapToDouble(i -> scores[i]).toArray(),
        score -> lone + Math.sqrt(lone * score),
        prior);
  }

  /** The windows to which the tail is fitted, with few from any one incident. */
  private IntStream examples(double[] scores, int[] peaks) {
    if (sense == Sense.STEP) {
      // A short series has too few peaks. Every other window serves, but for the highest's flanks.
      int top = Samples.highest(scores);
      return IntStream.iterate(top % 2, i -> i < scores.length, i -> i + 2)
          .filter(i -> (i == top || Math.abs(i - top) >= window / 2) && !Double.isNaN(scores[i]));
    }
    double high = sense == Sense.POINT ? ECHOING * Samples.median(scores) : Double.NaN;
    BitSet echoes = new BitSet();
    for (int peak : peaks) {
      for (int i = Math.max(0, peak - ECHO_ROWS);
          scores[peak] > high && i <= Math.min(scores.length - 1, peak + ECHO_ROWS);
          i++) {
        echoes.set(i, echoes.get(i) || (scores[i] < scores[peak] && scores[i] > high / 4));
      }
    }
    return Arrays.stream(peaks).filter(peak -> !echoes.get(peak));
  }
}
