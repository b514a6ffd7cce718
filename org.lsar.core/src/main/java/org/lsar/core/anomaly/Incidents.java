package org.lsar.core.anomaly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomaly.Kind;
import org.lsar.core.anomaly.Channel.Sense;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Statistics;

/**
 * Turns improbable windows into events. Each event is mended as soon as it is found, so a later
 * window that it explains is no second event. The shares that bound and name events are rules of
 * thumb, checked on planted anomalies.
 */
final class Incidents {
  /** A rise that lasts longer is a shift, even if it passes. */
  private static final int MAX_SPIKE_ROWS = 24;

  /** A long window must not owe its score to so few lone rows. */
  private static final int ODDEST = 3;

  /** A shift is judged by at least so many rows on either side. */
  private static final int STEP_WIDTH = 6;

  /**
   * An event in the rows {@code from} up to but not including {@code to}.
   *
   * @param shift the size of a shift that stays; 0 for an event that passes
   */
  record Incident(int from, int to, Kind kind, double shift, double severity) {}

  /** The remainder, with expectations in the events that pass. */
  final double[] mended;

  private final double[] values;
  private final Autoregression model;
  private final Monitor monitor;
  private final double noise;
  private final TreeMap<Integer, Incident> found = new TreeMap<>();

  /** Takes a remainder without gaps. */
  Incidents(double[] values, Autoregression model, Monitor monitor) {
    this.values = values;
    this.model = model;
    this.monitor = monitor;
    mended = values.clone();
    noise = Statistics.winsorisedScale(model.errors(Samples.pieces(values), monitor), 3);
  }

  /** In the order of their rows. */
  Collection<Incident> all() {
    return found.values();
  }

  /**
   * Takes a run of equal values. Zeros where more was expected are a dip, or a shift if they stay.
   */
  void addRun(int from, int to, boolean zeros, double severity) {
    double fall =
        Statistics.mean(values, from, from + MAX_SPIKE_ROWS)
            - Statistics.mean(values, from - MAX_SPIKE_ROWS, from);
    if (zeros && to == values.length && to - from > MAX_SPIKE_ROWS && fall < 0) {
      found.put(from, new Incident(from, from + 1, Kind.SHIFT, fall, severity));
      return;
    }
    boolean dip = zeros && Samples.side(deviations(from, to)) < 0;
    add(from, to, Optional.of(dip ? Kind.DIP : Kind.STUCK), severity);
  }

  /**
   * Takes an improbable window. Shorter ones must come first, and of those the higher.
   *
   * @param improbable tells that of any score of the channel
   */
  void addWindow(Channel channel, int index, double severity, DoublePredicate improbable) {
    int from = index * channel.block();
    int to = from + channel.span();
    List<Incident> near = overlapping(from - model.order() - 1, to + model.order() + 1);
    if (!near.isEmpty()
        && (channel.sense() == Sense.NOVELTY
            || near.stream()
                .anyMatch(
                    each ->
                        each.shift != 0
                            && (channel.span() > 1 || Math.abs(each.from - from) <= STEP_WIDTH))
            || !improbable.test(rescored(channel, index, index + 1)[0]))) {
      Incident cause = near.stream().max(Comparator.comparingDouble(Incident::severity)).get();
      double greatest = Math.max(severity, cause.severity);
      found.put(cause.from, new Incident(cause.from, cause.to, cause.kind, cause.shift, greatest));
    } else if ((channel.span() < Channel.LONG || isSpread(channel, index, improbable))
        && !addStep(channel, from, to, severity)
        && !(channel.sense() == Sense.POINT && addRow(channel, from, severity))
        // A lone row can move the halves of a short window, so only a real step counts there.
        && !(channel.sense() == Sense.STEP && channel.span() < Channel.LONG)) {
      addStretch(channel, from, to, severity);
    }
  }

  /**
   * Whether a long window stays improbable without a few lone rows. Its light tail does not hold
   * for single rows, which have had their own test.
   */
  private boolean isSpread(Channel channel, int index, DoublePredicate improbable) {
    int from = index * channel.block();
    int to = from + channel.span();
    double[] kept = Arrays.copyOfRange(mended, from, to);
    Channel point = Channel.point(model, monitor);
    double[] scores = rescored(point, from, to);
    double before = DoubleStream.of(scores).sum();
    for (int i = 0; i < ODDEST; i++) {
      int top = Samples.highest(scores);
      mended[from + top] = expected(from + top, from + top + 1)[0];
      Arrays.fill(scores, Math.max(0, top - 2), Math.min(scores.length, top + 3), 0);
    }
    boolean spread =
        channel.sense() == Sense.NOVELTY
            ? DoubleStream.of(rescored(point, from, to)).sum() > 0.7 * before
            : improbable.test(rescored(channel, index, index + 1)[0]);
    System.arraycopy(kept, 0, mended, from, to - from);
    return spread;
  }

  /** The scores of some windows of the mended series. */
  private double[] rescored(Channel channel, int first, int end) {
    int margin = 2 * model.order() / channel.block() + 1;
    int start = Math.max(0, first - margin);
    int to = Math.min(mended.length, (end + margin + channel.window()) * channel.block());
    double[] scores =
        channel.scorer().apply(Arrays.copyOfRange(mended, start * channel.block(), to));
    return Arrays.copyOfRange(
        scores, Math.max(0, first) - start, Math.min(scores.length, end - start));
  }

  private boolean addStep(Channel channel, int from, int to, double severity) {
    boolean sought = channel.sense() == Sense.STEP;
    int width = Math.max(STEP_WIDTH, channel.span() / (sought ? 2 : 4));
    Step step = Step.within(mended, from - 2, to + 1, width);
    double ofMeans =
        Statistics.mean(mended, step.row(), step.row() + width)
            - Statistics.mean(mended, step.row() - width, step.row());
    boolean clear =
        step.explains(mended, from, to, sought ? 0.85 : 0.5)
            && step.size() / ofMeans > 0.6
            && Math.abs(step.size()) > (channel.sense() == Sense.POINT ? jumpAt(from) / 2 : 0);
    if (!clear || isUsual(step)) {
      return false;
    }
    if (overlapping(step.row() - width, step.row() + width).stream()
        .anyMatch(each -> each.shift / step.size() > 0)) {
      return true;
    }
    OptionalInt back = step.reverse(mended);
    if (back.isEmpty() && !step.lasts(mended)) {
      return false;
    }
    Optional<Incident> undone = back.isPresent() ? Optional.empty() : undoneBy(step);
    if (back.isEmpty() && undone.isEmpty()) {
      addShift(step, severity);
      return true;
    }
    undone.ifPresent(each -> found.remove(each.from));
    int other = back.orElseGet(() -> undone.orElseThrow().from);
    add(
        Math.min(step.row(), other),
        Math.max(step.row(), other),
        Optional.empty(),
        Math.max(severity, undone.map(Incident::severity).orElse(0.0)));
    return true;
  }

  /** The event before or after a step, if that is about the opposite shift. */
  private Optional<Incident> undoneBy(Step step) {
    return Stream.of(found.lowerEntry(step.row()), found.higherEntry(step.row()))
        .flatMap(Stream::ofNullable)
        .map(Map.Entry::getValue)
        .filter(each -> Math.abs(each.shift / step.size() + 1) < 0.4)
        .filter(each -> 3 * Math.abs(each.from - step.row()) < values.length)
        .findFirst();
  }

  /** Rows that were mended next to a shift were its way to the new level. */
  private void addShift(Step step, double severity) {
    int from = step.row();
    int to = from + 1;
    double greatest = severity;
    for (Incident each : overlapping(from - 1, to)) {
      found.remove(each.from);
      System.arraycopy(values, each.from, mended, each.from, each.to - each.from);
      from = Math.min(from, each.from);
      to = Math.max(to, each.to);
      greatest = Math.max(greatest, each.severity);
    }
    found.put(from, new Incident(from, to, Kind.SHIFT, step.size(), greatest));
  }

  /** The larger of the changes into a row and out of it. */
  private double jumpAt(int row) {
    return Math.max(
        Math.abs(mended[row] - mended[Math.max(0, row - 1)]),
        Math.abs(mended[row] - mended[Math.min(mended.length - 1, row + 1)]));
  }

  /** Whether a repeating series changes as much in like surroundings. */
  private boolean isUsual(Step step) {
    int from = Math.max(0, step.row() - step.width());
    return Analogue.of(mended, from, Math.min(mended.length, step.row() + step.width()))
        .filter(like -> like.drift() / step.size() < 0.25)
        .isPresent();
  }

  /** Takes a row alone, if mending it calms its neighbours. */
  private boolean addRow(Channel channel, int row, double severity) {
    double score = rescored(channel, row, row + 1)[0];
    double value = mended[row];
    mended[row] = expected(row, row + 1)[0];
    double left = Arrays.stream(rescored(channel, row - 1, row + 2)).max().orElse(0);
    mended[row] = value;
    // What is left must be a twentieth of the score, or within 3.5 standard deviations.
    boolean alone = left < Math.max(0.05 * score, 12 * noise * noise);
    if (alone) {
      add(row, row + 1, Optional.empty(), severity);
    }
    return alone;
  }

  /** Takes the rows of a window that stray, and looks further out while they reach its edge. */
  private void addStretch(Channel channel, int first, int end, double severity) {
    int margin = Math.max(3, channel.span() / 4);
    int from = Math.max(0, first - margin);
    int to = Math.min(values.length, end + margin);
    for (int round = 0; ; round++) {
      int[] core = core(deviations(from, to));
      int more = (to - from) / 2;
      int edge = 1 + (to - from) / 7;
      int wider = core[0] < edge ? Math.max(0, from - more) : from;
      int later = core[1] > to - from - edge ? Math.min(values.length, to + more) : to;
      if (round == 4 || later - wider == to - from || 2 * (later - wider) > values.length) {
        add(from + core[0], from + core[1], Optional.empty(), severity);
        return;
      }
      from = wider;
      to = later;
    }
  }

  /** The range whose deviations exceed a low bar by the greatest sum (Kadane). */
  private int[] core(double[] deviations) {
    double most = Arrays.stream(deviations).map(Math::abs).max().orElse(0);
    double bar = Math.max(1.4 * noise, 0.2 * most);
    int[] best = {0, 1};
    double greatest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int i = 0, start = 0; i < deviations.length; i++) {
      start = sum > 0 ? start : i;
      sum = Math.max(0, sum) + Math.abs(deviations[i]) - bar;
      if (sum > greatest) {
        greatest = sum;
        best = new int[] {start, i + 1};
      }
    }
    return best;
  }

  /** Mends some rows, and joins the events that lie closer to them than the two are long. */
  private void add(int first, int end, Optional<Kind> known, double severity) {
    int from = first;
    int to = end;
    double greatest = severity;
    Optional<Kind> kind = known;
    double shift = overlapping(first, end).stream().mapToDouble(Incident::shift).sum();
    double change =
        Medians.of(mended, to, to + STEP_WIDTH) - Medians.of(mended, from - STEP_WIDTH, from);
    if (shift != 0 && change / shift > 0.5) {
      // The rows stray only because the level shifts among them.
      return;
    }
    for (Incident each : overlapping(first - MAX_SPIKE_ROWS, end + MAX_SPIKE_ROWS)) {
      int between = Math.max(first - each.to, each.from - end);
      if (between
          < (each.shift == 0 && 2 * (to - from + each.to - each.from) < values.length
              ? end - first + each.to - each.from - 1
              : 0)) {
        from = Math.min(from, each.from);
        to = Math.max(to, each.to);
        boolean most = each.to - each.from >= end - first;
        kind = most && each.kind == Kind.STUCK ? Optional.of(Kind.STUCK) : kind;
      }
    }
    for (Incident each : overlapping(from, to)) {
      found.remove(each.from);
      greatest = Math.max(greatest, each.severity);
    }
    double[] expected = expected(from, to);
    System.arraycopy(expected, 0, mended, from, to - from);
    double[] deviations = Statistics.minus(Arrays.copyOfRange(values, from, to), expected);
    found.put(from, new Incident(from, to, kind.orElse(kind(deviations)), 0, greatest));
  }

  private Kind kind(double[] deviations) {
    int rows = deviations.length;
    double[] changes = Statistics.changes(deviations, 1);
    // The changes of noise are large throughout, and do not go on in one direction.
    if (rows >= 8
        && Statistics.medianScale(changes) > 2.5 * noise
        && Statistics.medianScale(changes) > 0.5 * Statistics.meanAbsolute(deviations)
        && Statistics.deviation(Statistics.changes(changes, 1))
            > 1.25 * Statistics.deviation(changes)) {
      return Kind.NOISE;
    }
    int sign = Samples.side(deviations);
    return sign < 0
        ? Kind.DIP
        : sign == 0 ? Kind.SHAPE : rows > MAX_SPIKE_ROWS ? Kind.SHIFT : Kind.SPIKE;
  }

  private double[] deviations(int from, int to) {
    return Statistics.minus(Arrays.copyOfRange(values, from, to), expected(from, to));
  }

  /** What the other rows suggest for some rows. */
  private double[] expected(int from, int to) {
    if (to - from == mended.length) {
      return mended.clone();
    }
    Optional<Analogue> like = to - from > 2 ? Analogue.of(mended, from, to) : Optional.empty();
    if (like.isPresent()) {
      return like.get().values();
    }
    int margin = 2 * model.order() + 2;
    int start = Math.max(0, from - margin);
    double[] stretch = Arrays.copyOfRange(mended, start, Math.min(mended.length, to + margin));
    Arrays.fill(stretch, from - start, to - start, Double.NaN);
    return Arrays.copyOfRange(model.filled(stretch), from - start, to - start);
  }

  private List<Incident> overlapping(int from, int to) {
    Map.Entry<Integer, Incident> before = found.floorEntry(from);
    int start = before != null && before.getValue().to > from ? before.getKey() : from;
    return new ArrayList<>(found.subMap(start, to).values());
  }
}
