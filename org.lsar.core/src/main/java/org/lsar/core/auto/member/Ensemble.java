package org.lsar.core.auto.member;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Scale;

/** The weighted mean of members. Where one has no forecast, the others share its weight. */
public record Ensemble(List<Weighted> members) {
  /** A member and its weight. */
  public record Weighted(Member member, double weight) {}

  /**
   * What the members expect at each step, on the remainder's scale.
   *
   * @param growth the variance of the error, in units of that of one step
   * @param disagreement the variance among the members' forecasts
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Outlook(double[] centres, double[] growth, double[] disagreement) {}

  public int memory() {
    return members.stream().mapToInt(each -> each.member.memory()).max().orElseThrow();
  }

  public List<String> names() {
    return members.stream().map(each -> each.member.name()).toList();
  }

  /** Starts along a remainder whose first rows lie at about this level. */
  public Run start(double level) {
    return new Run(this, level);
  }

  public void write(JsonOut out) throws IOException {
    out.objects(
        "members",
        members,
        each -> {
          each.member.write(out);
          out.put("weight", each.weight);
        });
  }

  public static Ensemble read(JsonFields in, Scale scale) {
    List<Weighted> members =
        in.objects("members").stream()
            .map(
                each ->
                    new Weighted(
                        Member.read(each, scale),
                        StoredNumbers.within(each, "weight", Double.MIN_VALUE, 1)))
            .toList();
    StoredNumbers.require(!members.isEmpty(), "members");
    return new Ensemble(members);
  }

  /** The weighted mean of the members' numbers that are not NaN, if there is any. */
  static double mean(double[] weights, IntToDoubleFunction ofMember, double otherwise) {
    double mean = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      double value = ofMember.applyAsDouble(i);
      if (weights[i] > 0 && !Double.isNaN(value)) {
        total += weights[i];
        mean += weights[i] / total * (value - mean);
      }
    }
    return total > 0 ? mean : otherwise;
  }

  /** All members on their way along the rows. Not thread-safe. */
  public static final class Run {
    private final Member.Run[] runs;
    private final double[] weights;

    /** The last value, which serves while no member has a forecast. */
    private double last = Double.NaN;

    private Run(Ensemble ensemble, double level) {
      runs =
          ensemble.members.stream()
              .map(each -> each.member.start(level))
              .toArray(Member.Run[]::new);
      weights = ensemble.members.stream().mapToDouble(Weighted::weight).toArray();
    }

    /** Takes the next row, which is NaN if it is missing. */
    public void accept(double value) {
      last = Double.isNaN(value) ? last : value;
      for (Member.Run run : runs) {
        run.accept(value);
      }
    }

    /** The next row; NaN before the first value. */
    public double prediction() {
      return Double.isNaN(last) ? last : mean(weights, i -> runs[i].prediction(), last);
    }

    public Outlook outlook(int horizon, Monitor monitor) {
      double[][] forecasts = new double[runs.length][];
      double[][] growths = new double[runs.length][];
      Arrays.setAll(forecasts, i -> runs[i].forecasts(horizon, monitor));
      Arrays.setAll(growths, i -> runs[i].growth(horizon, monitor));
      Outlook outlook = new Outlook(new double[horizon], new double[horizon], new double[horizon]);
      for (int each = 0; each < horizon; each++) {
        int step = each;
        IntToDoubleFunction own =
            i -> Double.isNaN(growths[i][step]) ? Double.NaN : forecasts[i][step];
        double centre = mean(weights, own, last);
        outlook.centres[step] = centre;
        outlook.growth[step] =
            Math.pow(mean(weights, i -> Math.sqrt(growths[i][step]), Math.sqrt(step + 1.0)), 2);
        outlook.disagreement[step] =
            mean(weights, i -> Math.pow(own.applyAsDouble(i) - centre, 2), 0);
      }
      return outlook;
    }
  }
}
