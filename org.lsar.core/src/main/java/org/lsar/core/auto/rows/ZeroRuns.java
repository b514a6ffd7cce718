package org.lsar.core.auto.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.lsar.core.auto.distribution.Support;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Breaks;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Normal;

/**
 * The runs of zeros that chance does not explain: before a launch, in a stock-out, or since the
 * end. Their rows say nothing of the demand. A series that has been negative has none.
 *
 * @param runs in the order of their rows; none has a shift
 */
public record ZeroRuns(List<Breaks.Break> runs) {
  public static final ZeroRuns NONE = new ZeroRuns(List.of());

  /** Such a chance gives a false run in about one of ten series of a thousand rows. */
  private static final double UNLIKELY = 1e-4;

  /** The values on each side of a run that tell how often the series is 0 there. */
  private static final int NEIGHBOURS = 40;

  /** The longest runs are judged first, and do not count against the others. */
  public static ZeroRuns of(double[] values) {
    List<Breaks.Break> all = new ArrayList<>();
    int[] zerosBefore = new int[values.length + 2];
    int start = -1;
    int end = 0;
    for (int row = 0; row <= values.length; row++) {
      double value = row == values.length ? 1 : values[row];
      zerosBefore[row + 1] = zerosBefore[row] + (value == 0 ? 1 : 0);
      if (value < 0) {
        return NONE;
      } else if (value == 0) {
        start = start < 0 ? row : start;
        end = row + 1;
      } else if (value > 0 && start >= 0) {
        all.add(new Breaks.Break(start, end, 0));
        start = -1;
      }
    }
    all.sort(Comparator.comparingInt(run -> run.from() - run.to()));
    double[] left = values.clone();
    BitSet blanked = new BitSet();
    List<Breaks.Break> unlikely = new ArrayList<>();
    double[] positive = new double[2 * NEIGHBOURS];
    for (Breaks.Break run : all) {
      int from = Math.max(0, run.from() - NEIGHBOURS);
      int to = Math.min(values.length, run.to() + NEIGHBOURS);

      int own = zerosBefore[run.to()] - zerosBefore[run.from()];
      // Most runs of a series that is often 0 are settled by the zeros in the nearest rows.
      boolean common =
          zerosBefore[to] - zerosBefore[from] - own >= enough(chance(own))
              && blanked.get(from, to).isEmpty();
      if (!common && isUnlikely(left, run, chance(own), positive)) {
        blanked.set(run.from(), run.to());
        unlikely.add(run);
        Arrays.fill(left, run.from(), run.to(), Double.NaN);
      }
    }
    unlikely.sort(Comparator.comparingInt(Breaks.Break::from));
    if (!unlikely.isEmpty() && isLaunch(values, unlikely.get(0))) {
      int next = unlikely.size() > 1 ? unlikely.get(1).from() : values.length;
      unlikely.set(0, withRampUp(left, unlikely.get(0), next));
    }
    return new ZeroRuns(List.copyOf(unlikely));
  }

  /** A launch goes on until the series first nears its later median, if that happens early. */
  private static Breaks.Break withRampUp(double[] values, Breaks.Break launch, int next) {
    double near = 0.9 * Medians.of(values);
    int end = launch.to();
    while (end < values.length && !(values[end] >= near)) {
      end++;
    }
    return end < next && 3 * (end - launch.to()) < values.length - launch.to()
        ? new Breaks.Break(launch.from(), end, 0)
        : launch;
  }

  /**
   * The chance of each zero is their share around the run if they are common or sales are often
   * small, and at least the chance that a normal value like the others there falls below 0.
   *
   * @param needed the chance of one zero below which the run is unlikely
   * @param positive work space for the sales around the run
   */
  private static boolean isUnlikely(
      double[] values, Breaks.Break run, double needed, double[] positive) {
    int count = 0;
    int zeros = 0;
    double enough = enough(needed);
    for (int step = -1; step <= 1; step += 2) {
      int row = step < 0 ? run.from() - 1 : run.to();
      for (int seen = 0;
          seen < NEIGHBOURS && zeros < enough && row >= 0 && row < values.length;
          row += step) {
        positive[count] = values[row];
        count += values[row] > 0 ? 1 : 0;
        zeros += values[row] == 0 ? 1 : 0;
        seen += Double.isNaN(values[row]) ? 0 : 1;
      }
    }
    double share = (zeros + 1.0) / (zeros + count + 2);
    if (count < 3 || (zeros > 0 && share >= Math.max(Support.SPARSE, needed))) {
      return false;
    }
    double median = Medians.of(positive, 0, count);
    double least = median;
    double squares = 0;
    // Only the values below the median tell how near to 0 the series comes.
    for (int i = 0; i < count; i++) {
      double sale = Math.min(median, positive[i]);
      least = Math.min(least, sale);
      squares += (sale / median - 1) * (sale / median - 1);
    }
    if (zeros > 0 && share >= needed && 3 * least <= median) {
      return false;
    }
    double spread = Math.sqrt(2 * squares / count);
    return spread <= 0.1 || Normal.below(-1 / spread) < needed;
  }

  /** The chance of one zero at which so many in a row are just unlikely. */
  private static double chance(int zeros) {
    return zeros == 1 ? UNLIKELY : Math.pow(UNLIKELY, 1.0 / zeros);
  }

  /** So many zeros around a run make it likely, whatever the other neighbours are. */
  private static double enough(double needed) {
    return Math.max(Support.SPARSE, needed) * (2 * NEIGHBOURS + 2);
  }

  /** The zeros in a run. */
  public static int length(double[] values, Breaks.Break run) {
    return Statistics.present(Arrays.copyOfRange(values, run.from(), run.to()));
  }

  /** The values without the runs. */
  public double[] blank(double[] values) {
    return new Breaks(runs).mend(values);
  }

  /** The zeros of a run that still goes on; else 0. */
  public int open(double[] values) {
    if (runs.isEmpty()) {
      return 0;
    }
    Breaks.Break last = runs.get(runs.size() - 1);
    return Double.isNaN(Statistics.mean(values, last.to(), values.length))
        ? length(values, last)
        : 0;
  }

  /** Whether that run has lasted so many rows, and twice as long as any since the launch. */
  public boolean hasEnded(double[] values, int patience) {
    int open = open(values);
    return open >= patience
        && runs.subList(0, runs.size() - 1).stream()
            .allMatch(run -> isLaunch(values, run) || 2 * length(values, run) < open);
  }

  /** Whether no value comes before a run. */
  public static boolean isLaunch(double[] values, Breaks.Break run) {
    return Double.isNaN(Statistics.mean(values, 0, run.from()));
  }
}
