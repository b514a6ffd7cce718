package org.lsar.core.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.lsar.core.internal.linalg.Kernels;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.runtime.Normal;

/**
 * The t ratios of interventions in a complete series, as in Chen and Liu's outlier analysis (1993).
 * The series is taken to be exponential smoothing with a drift. Each shape is a sum of steps, and a
 * step's trace in the one-step errors dies away geometrically, so one backward pass serves them
 * all.
 */
final class Interventions {
  private static final double[] RATES = {0.02, 0.05, 0.1, 0.2, 0.35, 0.6, 1};
  static final int MAX_LENGTH = 512;

  /** The rows on each side whose changes tell how lively the series is there. */
  private static final int NEIGHBOURS = 12;

  private static final int PROBES = 400;

  /** An abrupt shape starts with an error of so many standard deviations. */
  private static final double ONSET = 2.5;

  /** Less than this share of a break counts as none of it. */
  static final double SMALL_SHARE = 0.3;

  /** A spread that is measured on few places exceeds σ by this factor often enough by chance. */
  private static final double SLACK = 1.1;

  /** What the squared t ratio of a stretch pays beyond the log of its length. Tuned. */
  private static final double STRETCH_PENALTY = 16;

  /** A step of 1 at the start, and then steps that spread evenly over the length or end it. */
  enum Shape {
    /** A new level, reached in a straight line; with no length, a step. */
    RAMP(0, 1, 0),
    /** Away, and back at once. */
    PULSE(1, 0, -1),
    /** Away at once, and back in a straight line. */
    RECOVERY(1, -1, 0);

    private final double first;
    private final double spread;
    private final double last;

    Shape(double first, double spread, double last) {
      this.first = first;
      this.spread = spread;
      this.last = last;
    }
  }

  /**
   * A shape over the rows from {@code from}, with its estimated size.
   *
   * @param fit its t ratio, by which shapes compete for one event
   */
  record Candidate(Shape shape, int from, int length, double size, double fit) {
    int to() {
      return from + length;
    }
  }

  private final double[] changes;
  private final double[] errors;
  private final double rate;
  private final double sigma;
  private final double usualChange;
  private final int patience;
  private final Map<List<Object>, Double> spreads = new HashMap<>();

  /** The running sums of the values, less their trend. */
  private final double[] totals;

  /** The running sums of the errors' products with the trace of a step at each row. */
  private final double[] sums;

  /**
   * Prepares a series whose errors are taken to be at least so large.
   *
   * @param rows the index of each value, ascending
   */
  Interventions(double[] values, int[] rows, double leastSigma, int patience) {
    this.patience = patience;
    int lag = Math.max(1, values.length / 8);
    double[] slopes = new double[values.length - lag];
    Arrays.setAll(slopes, i -> (values[i + lag] - values[i]) / (rows[i + lag] - rows[i]));
    double slope = Medians.of(slopes);
    double[] level = new double[values.length];
    Arrays.setAll(level, i -> values[i] - slope * (rows[i] - rows[0]));

    double best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (double trial : RATES) {
      double size = Statistics.meanAbsolute(errors(level, rows, trial));
      if (size < least) {
        least = size;
        best = trial;
      }
    }
    rate = best;
    errors = errors(level, rows, rate);
    changes = Statistics.changes(level, 1);
    double median = Statistics.medianScale(changes);
    usualChange = Math.max(leastSigma, median);
    // Among a dozen errors, one break would hide behind the scale that it has itself blown up.
    sigma =
        Math.max(
            leastSigma,
            Math.min(
                Statistics.winsorisedScale(errors, 3),
                median > 0 || values.length < 20
                    ? Math.max(2, values.length / 8.0) * median
                    : Double.POSITIVE_INFINITY));

    totals = new double[values.length + 1];
    for (int row = 0; row < values.length; row++) {
      totals[row + 1] = totals[row] + level[row] - level[0];
    }
    sums = new double[values.length + 2];
    double product = 0;
    for (int row = values.length - 1; row >= 0; row--) {
      product = errors[row] + (1 - rate) * product;
      sums[row] = sums[row + 1] + product;
    }
  }

  /**
   * The one-step errors, from a level that a backward pass has found. Across a gap, the level is
   * free to have wandered.
   */
  private static double[] errors(double[] values, int[] rows, double rate) {
    int start = (int) Math.min(values.length - 1, 4 / rate);
    double level = values[start];
    for (int row = start - 1; row >= 0; row--) {
      level += Math.max(rate, 1.0 / (start - row + 1)) * (values[row] - level);
    }
    double[] errors = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      int gap = row == 0 ? 0 : rows[row] - rows[row - 1] - 1;
      errors[row] =
          gap == 0
              ? values[row] - level
              : (values[row] - level) / Math.hypot(1, rate * rate * (gap + 1));
      level = values[row] - (1 - rate) * errors[row];
    }
    return errors;
  }

  /** The share of each error by which the level moves: near 0 for noise, 1 for a random walk. */
  double rate() {
    return rate;
  }

  private int longest() {
    return Math.min(MAX_LENGTH, errors.length / 3);
  }

  /** The interventions whose t ratio exceeds a limit. Many of them overlap. */
  List<Candidate> beyond(double limit) {
    List<Candidate> found = new ArrayList<>();

    int[] onsets = Kernels.where(errors.length, row -> Math.abs(errors[row]) > ONSET * sigma);
    for (int length = 0; length <= longest(); length += 1 + length / 3) {
      Trace ramp = new Trace(Shape.RAMP, length);
      ramp.offerAlong(1 + length / 8, limit, found);
      Trace abrupt = new Trace(length < 3 ? Shape.PULSE : Shape.RECOVERY, length);
      for (int i = 0; i < onsets.length && length > 0; i++) {
        abrupt.offer(onsets[i], limit, found);
      }
    }
    // A longer pulse ends at one of the next onsets.
    Map<Integer, Trace> pulses = new HashMap<>();
    for (int i = 0; i < onsets.length; i++) {
      for (int j = i + 1;
          j < Math.min(onsets.length, i + NEIGHBOURS) && onsets[j] - onsets[i] <= longest();
          j++) {
        if (errors[onsets[i]] * errors[onsets[j]] < 0) {
          pulses
              .computeIfAbsent(onsets[j] - onsets[i], length -> new Trace(Shape.PULSE, length))
              .offer(onsets[i], limit, found);
        }
      }
    }
    return found;
  }

  /** The same shape with the end, and then the start, that fit best nearby. */
  Candidate refined(Candidate start) {
    Candidate best = start;
    int reach = (start.length() + 1) / 2;
    for (int pass = 0; pass < 3; pass++) {
      Candidate before = best;
      double highest = new Trace(best.shape(), best.length()).plainScore(best.from());
      for (int length = Math.max(1, before.length() - reach);
          length <= before.length() + reach;
          length++) {
        Trace trace = new Trace(start.shape(), length);
        int from = pass == 1 ? before.to() - length : before.from();
        if (trace.fits(from) && trace.plainScore(from) > highest) {
          highest = trace.plainScore(from);
          best = trace.at(from);
        }
      }
    }
    return best;
  }

  /** A candidate's t ratio less what the series' ways explain, which must reach the limit. */
  double score(Candidate candidate) {
    return new Trace(candidate.shape(), candidate.length()).score(candidate.from());
  }

  /** The estimated size of the same shape at another row; 0 if it does not fit there. */
  double sizeAt(Candidate like, int row) {
    Trace trace = new Trace(like.shape(), like.length());
    return trace.fits(row) ? trace.size(row) : 0;
  }

  /** The estimated size of a step at a row. */
  double step(int row) {
    return new Trace(Shape.RAMP, 0).size(row);
  }

  private double mean(int from, int to) {
    int start = Math.max(0, from);
    int end = Math.min(errors.length, to);
    return (totals[end] - totals[start]) / (end - start);
  }

  /**
   * The standard deviation of a statistic along the series, from the highest quantile of its size
   * that a few breaks cannot reach. A series with heavy tails thus needs larger breaks.
   *
   * @param reach the places at which one break shows
   */
  private static double spread(IntToDoubleFunction size, int places, double reach) {
    double[] sizes = new double[Math.min(PROBES, places)];
    Arrays.setAll(
        sizes, i -> size.applyAsDouble(places - 1 - (int) ((long) i * places / sizes.length)));
    Arrays.sort(sizes);
    double share = Math.max(0.5, 0.97 - (4 + reach) / places);
    return sizes[(int) (share * sizes.length)] / Normal.twoSided(share) / SLACK;
  }

  /** How much larger the changes around some rows are than usual, beyond what chance gives. */
  private double liveliness(int from, int to) {
    double[] near = new double[2 * NEIGHBOURS];
    for (int i = 0; i < near.length; i++) {
      int row = i < NEIGHBOURS ? from - 2 - i : to + i - NEIGHBOURS;
      near[i] = row >= 0 && row < changes.length ? changes[row] : Double.NaN;
    }
    double ratio = Statistics.medianScale(near) / usualChange / 1.3;
    return ratio > 1 ? ratio : 1;
  }

  /** What a shape of size 1 adds to the one-step errors. */
  private final class Trace {
    private final Shape shape;
    private final int length;

    /** The weight of each of the steps that are spread out, and the first of them. */
    private final double weight;

    private final int offset;

    /** The sum of the squares within the length, and the first entry after it. */
    private final double inside;

    private final double tail;
    private final double leastNorm;

    /** What the squared t ratio pays because the length was chosen. */
    private final double penalty;

    Trace(Shape shape, int length) {
      this.shape = shape;
      this.length = length;
      offset = shape == Shape.RAMP ? 0 : 1;
      weight = shape.spread / (length + 1 - offset);
      // After the first entry, each moves a share of the way to where the steps' weight holds it.
      double first = shape.first + (offset == 0 ? weight : 0);
      double steady = weight / rate;
      double away = first - steady;
      double keep = 1 - rate;
      double left = FastMath.pow(keep, length);
      inside =
          length * steady * steady
              + 2 * steady * away * (1 - left) / rate
              + away * away * (1 - left * left) / (1 - keep * keep);
      tail = steady + away * left + shape.last;
      penalty = 2 * Math.log(length + 1.0 - offset) + (length > 2 ? STRETCH_PENALTY : 0);
      leastNorm = Math.sqrt(inside + (shape == Shape.RECOVERY ? 0 : tail * tail));
    }

    /** A pulse must have ended, and a ramp must have been level for half its length since. */
    boolean fits(int from) {
      int after =
          shape == Shape.RAMP ? (length == 0 ? 1 : 2 + length / 2) : shape == Shape.PULSE ? 1 : 0;
      return length <= longest()
          && from >= 1 - offset
          && from + length + after <= errors.length
          && returns(from);
    }

    /**
     * Whether a stretch ends near the level at which it began, as that of a wandering series may
     * not.
     */
    private boolean returns(int from) {
      int next = Math.min(errors.length - 1, from + length);
      return shape == Shape.RAMP
          || length < 3
          || from == 0
          || Math.abs(mean(next, next + 3) - mean(from - 3, from))
              < SMALL_SHARE * Math.abs(size(from));
    }

    /** Lists the intervention at a row if its t ratio exceeds a limit. */
    void offer(int from, double limit, List<Candidate> found) {
      if (from + length <= errors.length
          && Math.abs(product(from)) > leastProduct(limit)
          && fits(from)) {
        Candidate candidate = at(from);
        if (candidate.fit() > limit) {
          found.add(candidate);
        }
      }
    }

    private double leastProduct(double limit) {
      return Math.sqrt(limit * limit + penalty) * sigma * leastNorm;
    }

    /** Offers a ramp at every so many rows, from the last. */
    void offerAlong(int stride, double limit, List<Candidate> found) {
      double needed = leastProduct(limit) / weight;
      for (int from = errors.length - 1; from > 0; from -= stride) {
        if (from + length <= errors.length
            && Math.abs(sums[from] - sums[from + length + 1]) > needed) {
          offer(from, limit, found);
        }
      }
    }

    double product(int from) {
      int end = from + length;
      return shape.first * (sums[from] - sums[from + 1])
          + weight * (sums[from + offset] - sums[end + 1])
          + shape.last * (sums[end] - sums[end + 1]);
    }

    private double energy(int from) {
      double decay = (1 - rate) * (1 - rate);
      int rest = errors.length - from - length;
      return inside
          + tail * tail * (rest * rate > 20 ? 1 : 1 - Math.pow(decay, rest)) / (1 - decay);
    }

    /** How far the mean of the rows that a new level must last lies from that of those before. */
    double move(int from) {
      int to = from + length;
      return Math.abs(mean(to, to + patience) - mean(from - 3 * patience, from));
    }

    double size(int from) {
      return product(from) / energy(from);
    }

    double plainScore(int from) {
      return Math.abs(product(from)) / Math.sqrt(energy(from));
    }

    Candidate at(int from) {
      return new Candidate(shape, from, length, size(from), paid(plainScore(from) / sigma));
    }

    private double paid(double ratio) {
      return Math.sqrt(Math.max(0, ratio * ratio - penalty));
    }

    /**
     * The t ratio rests on the larger of σ and the spread that this shape's ratios have along the
     * series, since real series bend more than the model allows.
     */
    double score(int from) {
      int places = errors.length - length;
      double reach = 2 * length + (shape == Shape.RAMP ? 3 / rate : 0);
      double spread =
          spreads.computeIfAbsent(
              List.of(shape, length), key -> spread(this::plainScore, places, reach));
      double ratio = plainScore(from) / Math.max(sigma, spread) / liveliness(from, from + length);
      if (shape == Shape.RAMP
          && places > 12 * patience
          && from + length + patience <= errors.length) {
        double lasting =
            spread(i -> move(i + patience), places - 2 * patience, 2 * length + 4 * patience);
        ratio = lasting > 0 ? Math.min(ratio, SLACK * move(from) / lasting) : ratio;
      }
      return paid(ratio);
    }
  }
}
