package org.lsar.core.auto.member;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Season;
import org.lsar.core.internal.pattern.Statistics;

/**
 * An autoregression of the means of blocks of rows, such as the weeks of days. It is fitted to
 * errors a whole block ahead, so swings that last a few rows do not mislead it. It moves the level
 * of the members' forecasts and leaves their shape within a block, as in a temporal hierarchy.
 *
 * @param width the rows in a block
 * @param weight its share in that level, from the second block on
 */
public record BlockMeans(Member member, int width, double weight) {
  /** Without a short season, a block is a month of weeks. This and the other numbers are tuned. */
  private static final int USUAL_WIDTH = 4;

  /** The longest mean that it regresses on, in blocks: a year of weeks. */
  private static final int WIDEST = 54;

  /**
   * For weeks and finer rows, on blocks of the shortest season. It fades in with their number, and
   * out if the level has never moved.
   */
  static Optional<BlockMeans> fit(Remainder remainder, double stillness, Monitor monitor) {
    Season season = remainder.season();
    int width =
        season.rows() == 1 || Season.isYearLong(season.period()) ? USUAL_WIDTH : season.rows();
    double weight =
        0.75
            * (1 - stillness)
            * Statistics.ramp(Statistics.present(remainder.values()) / (double) width, 24, 64);
    if (!remainder.fine() || weight == 0 || width > 48) {
      return Optional.empty();
    }
    Remainder blocks =
        new Remainder(
            of(remainder.values(), width),
            remainder.scale(),
            List.of(),
            remainder.zeros(),
            remainder.robust(),
            true);
    Member member = new AutoregressionFits(blocks, new HashMap<>(), monitor).multiscale(WIDEST);
    return Optional.of(new BlockMeans(member, width, weight));
  }

  /** The means of the blocks that end with the last value. */
  private static double[] of(double[] values, int width) {
    double[] means = new double[values.length / width];
    int first = values.length % width;
    Arrays.setAll(means, i -> Statistics.mean(values, first + i * width, first + (i + 1) * width));
    return means;
  }

  /** The past rows that it reads. */
  public int memory() {
    return width * member.memory();
  }

  /** The steps that the members must forecast for a horizon: whole blocks, and one more. */
  public int reach(int horizon) {
    return (horizon / width + 2) * width;
  }

  /** Moves forecasts of that reach, which follow a remainder. */
  public void adjust(double[] centres, double[] remainder, Monitor monitor) {
    double[] past = of(remainder, width);
    Member.Run run = member.start(Remainder.startingLevel(past));
    Arrays.stream(past).forEach(run::accept);
    double trust = weight * Statistics.ramp(Statistics.present(past), 4, 12);
    double[] gaps =
        Statistics.minus(run.forecasts(centres.length / width, monitor), of(centres, width));
    for (int step = 0; step < centres.length - width && trust > 0; step++) {
      double place = Math.max(0, (step + 0.5) / width - 0.5);
      int block = (int) place;
      double gap = gaps[block] + (place - block) * (gaps[block + 1] - gaps[block]);
      centres[step] += trust * Statistics.ramp(step, 0, width) * gap;
    }
  }

  public void write(JsonOut out) throws IOException {
    out.put("width", width);
    out.put("weight", weight);
    member.write(out);
  }

  public static BlockMeans read(JsonFields in, Scale scale) {
    return new BlockMeans(
        Member.read(in, scale),
        (int) StoredNumbers.within(in, "width", 2, Autoregression.MAX_LAG),
        StoredNumbers.within(in, "weight", 0, 1));
  }
}
