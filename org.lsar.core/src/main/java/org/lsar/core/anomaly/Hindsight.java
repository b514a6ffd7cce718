package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Channel.Sense;
import org.lsar.core.anomaly.Incidents.Incident;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.internal.runtime.Parallel;
import org.lsar.core.series.Series;

/** Judges each row by the whole series. */
final class Hindsight {
  /** The share of the false events that single rows get. The other tests share the rest. */
  private static final double POINT_SHARE = 0.6;

  /** Most improbable steps fail the later checks, so they get this many shares. Tuned. */
  private static final double STEP_FACTOR = 3;

  /** In a longer series without dates, the windows learn the pattern themselves. */
  private static final int MAX_UNDATED_ROWS = 2000;

  private static final int PARALLEL_ROWS = 100_000;

  /** As {@link LagFit#of} takes it. */
  private static final double BLUR = 1e-3;

  private final Remainder rows;
  private final double logLimit;
  private final Monitor monitor;
  private final Gaps gaps;
  private final double[] values;
  private final Autoregression model;

  private Hindsight(Remainder rows, double falseEvents, Monitor monitor) {
    this.rows = rows;
    this.monitor = monitor;
    logLimit = Math.log(falseEvents);
    gaps = new Gaps(rows.values);
    values =
        gaps.exist()
            ? Autoregression.of(Gaps.carried(rows.values), monitor).filled(rows.values)
            : rows.values;
    model = Autoregression.of(values, monitor);
  }

  /** Judges a series that starts and ends with a value. */
  static Verdict judge(Series series, double[] given, double falseEvents, Monitor monitor) {
    Remainder rows =
        new Remainder(
            series,
            0,
            given,
            given.length,
            Remainder.pattern(series, MAX_UNDATED_ROWS, monitor.part(0, 0.2)),
            monitor.part(0.2, 0.3));
    return new Hindsight(rows, falseEvents, monitor.part(0.3, 1)).verdict();
  }

  /** The channels that the series is long enough for, the shortest first. */
  private List<Channel> channels() {
    double[] known = model.errors(values, monitor);
    UnaryOperator<double[]> errors =
        stretch -> stretch == values ? known.clone() : model.errors(stretch, monitor);
    List<Channel> all = new ArrayList<>(List.of(Channel.point(model, monitor)));
    for (int block : new int[] {1, 4, 16}) {
      if (values.length >= 32 * block) {
        all.add(Channel.step(values, block));
      }
      if (values.length >= 128 * block) {
        all.add(Channel.shape(values, block, 32, BLUR, monitor));
        all.add(Channel.noise(errors, 2 * block));
      }
    }
    if (values.length >= 64) {
      all.add(Channel.shape(values, 1, 8, BLUR, monitor));
    }
    if (values.length >= 1024) {
      all.add(Channel.roughness());
      all.add(Channel.noiseShape(errors, monitor));
    }
    for (int[] size : new int[][] {{1, 16}, {2, 32}, {16, 32}}) {
      if (Neighbours.suits(values.length / size[0], size[1])) {
        all.add(Channel.novelty(size[0], size[1], monitor));
      }
    }
    all.sort(Comparator.comparingInt(Channel::span));
    return all;
  }

  private Verdict verdict() {
    List<Channel> channels = channels();
    long tests = channels.stream().filter(each -> each.sense() != Sense.TEXTURE).count();
    double share = Math.log((1 - POINT_SHARE) / (double) tests);
    Incidents incidents = new Incidents(values, model, monitor);
    addRuns(incidents, share);
    Score score = new Score(values.length);
    for (int i = 0; i < channels.size(); i++) {
      monitor.checkCancelled();
      Channel channel = channels.get(i);
      double[] scores = gaps.mask(channel, channel.scorer().apply(values));
      double logShare =
          switch (channel.sense()) {
            case POINT -> Math.log(POINT_SHARE);
            case STEP -> share + Math.log(STEP_FACTOR);
            default -> share;
          };
      Parallel.forEach(
          monitor.silent().withThreads(values.length < PARALLEL_ROWS ? 1 : monitor.threads()),
          2,
          task -> {
            if (task == 0 && channel.sense() != Sense.TEXTURE) {
              addWindows(incidents, channel, scores, logShare);
            } else if (task == 1 && Score.counts(channel)) {
              score.add(channel, scores);
            }
          });
      monitor.progress((i + 1.0) / (channels.size() + 1));
    }
    return describe(incidents, score.finish(rows.given));
  }

  private void addRuns(Incidents incidents, double logShare) {
    Runs runs = new Runs(rows);
    if (!runs.exist()) {
      return;
    }
    Tail tail = runs.tail(values.length, Tail.Prior.TRUSTING).orElse(null);
    // A run at the start is no event, since the series may not have begun.
    for (int end : runs.ends(values.length).filter(row -> runs.repeats[row] > 1).toArray()) {
      int start = end - runs.repeats[end];
      if (tail != null && start > 0 && runs.repeats[end] > tail.threshold()) {
        double logChance = tail.logChance(runs.repeats[end]) - logShare;
        if (logChance < logLimit) {
          incidents.addRun(start, end + 1, rows.given[end] == 0, tail.severity(runs.repeats[end]));
        }
      }
    }
  }

  private void addWindows(Incidents incidents, Channel channel, double[] scores, double logShare) {
    int[] peaks = channel.peaks(scores);
    Tail tail =
        channel
            .tail(scores, peaks, Samples.median(values), rows.grain, prior(channel))
            .orElse(null);
    if (tail == null) {
      return;
    }
    List<Integer> highestFirst =
        Arrays.stream(peaks)
            .filter(peak -> scores[peak] > tail.threshold())
            .boxed()
            .sorted(Comparator.comparingDouble(peak -> -scores[peak]))
            .toList();
    for (int peak : highestFirst) {
      double logChance = tail.logChance(scores[peak]) - logShare;
      if (logChance >= logLimit) {
        return;
      }
      monitor.checkCancelled();
      incidents.addWindow(
          channel,
          peak,
          tail.severity(scores[peak]),
          score -> tail.logChance(score) - logShare < logLimit);
    }
  }

  private Tail.Prior prior(Channel channel) {
    return switch (channel.sense()) {
      case POINT -> rows.regular ? Tail.Prior.TRUSTING : Tail.Prior.OPEN;
      case STEP -> Tail.Prior.LIGHT;
      // A wandering level has steep stretches that are like no other by chance.
      case NOVELTY -> Samples.wanders(values) ? Tail.Prior.OPEN : Tail.Prior.LIGHT;
      default -> channel.span() < Channel.LONG ? Tail.Prior.TRUSTING : Tail.Prior.LIGHT;
    };
  }

  private Verdict describe(Incidents incidents, double[] scores) {
    double[] expected = expected(incidents);
    double[] cleaned = rows.given.clone();
    List<Anomaly> events = new ArrayList<>();
    for (Incident each : incidents.all()) {
      // A shift within a gap shows in the next value.
      int end = each.shift() == 0 ? each.to() : values.length;
      long free = events.isEmpty() ? 0 : events.get(events.size() - 1).last() + 1;
      int[] present =
          IntStream.range((int) Math.max(free, each.from()), end)
              .filter(row -> !Double.isNaN(rows.values[row]))
              .limit(each.to() - each.from())
              .toArray();
      if (present.length > 0) {
        int peak = present[0];
        for (int row : present) {
          cleaned[row] = each.shift() == 0 ? expected[row] : cleaned[row];
          double miss = Math.abs(rows.given[row] - expected[row]);
          peak = miss > Math.abs(rows.given[peak] - expected[peak]) ? row : peak;
        }
        events.add(
            new Anomaly(
                present[0], present[present.length - 1], peak, each.kind(), each.severity()));
      }
    }
    return new Verdict(events, scores, expected, cleaned);
  }

  /** What its neighbours suggest for each row, once the events are mended. */
  private double[] expected(Incidents incidents) {
    double[] mended = incidents.mended;
    double[] expected;
    if (incidents.all().stream().allMatch(each -> each.shift() == 0)) {
      expected = model.interpolated(mended, monitor);
    } else {
      double[] levels = new double[mended.length + 1];
      incidents.all().forEach(each -> levels[each.to() - 1] += each.shift());
      Arrays.setAll(levels, row -> levels[row] + (row > 0 ? levels[row - 1] : 0));
      double[] even = Statistics.minus(mended, levels);
      double[] rest = Statistics.minus(even, Remainder.line(even, even.length));
      double[] misses =
          Statistics.minus(rest, Autoregression.of(rest, monitor).interpolated(rest, monitor));
      expected = Statistics.minus(mended, misses);
    }
    for (Incident each : incidents.all()) {
      for (int row = each.from(); row < each.to(); row++) {
        expected[row] = each.shift() == 0 ? mended[row] : expected[Math.max(0, each.from() - 1)];
      }
    }
    Arrays.setAll(expected, row -> rows.value(row, expected[row]));
    return expected;
  }
}
