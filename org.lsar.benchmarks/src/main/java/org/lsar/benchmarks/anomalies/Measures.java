package org.lsar.benchmarks.anomalies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The measures of TSB-AD, of the UCR archive and of NAB. Labels mark the anomalous rows. */
final class Measures {
  private static final int THRESHOLDS = 250;
  private static final int UCR_SLACK = 100;
  private static final double NAB_FALSE_ALARM = 0.11;

  /** Labelled rows in a row, with both ends. */
  private record Run(int first, int last) {}

  /** What alarms earn over having none, and the most that they could. */
  record Nab(double earned, double possible, int falseAlarms) {
    Nab plus(Nab other) {
      return new Nab(
          earned + other.earned, possible + other.possible, falseAlarms + other.falseAlarms);
    }

    double score() {
      return 100 * earned / possible;
    }
  }

  private Measures() {}

  private static List<Run> runs(BitSet labels) {
    List<Run> runs = new ArrayList<>();
    for (int row = labels.nextSetBit(0); row >= 0; ) {
      int end = labels.nextClearBit(row);
      runs.add(new Run(row, end - 1));
      row = labels.nextSetBit(end);
    }
    return runs;
  }

  /** The mean area under the curve of precision and recall, over the buffers 0 to the widest. */
  static double vusPr(double[] scores, BitSet labels, int widest) {
    int rows = scores.length;
    double[] ascending = Arrays.stream(scores).sorted().toArray();
    double[] cuts = new double[THRESHOLDS];
    double stride = (rows - 1.0) / (THRESHOLDS - 1);
    Arrays.setAll(
        cuts, k -> k == THRESHOLDS - 1 ? ascending[0] : ascending[rows - 1 - (int) (k * stride)]);
    // A row's level is the first threshold that flags it.
    int[] levels = new int[rows];
    double[] flagged = new double[THRESHOLDS];
    for (int row = 0; row < rows; row++) {
      while (cuts[levels[row]] > scores[row]) {
        levels[row]++;
      }
      flagged[levels[row]]++;
    }
    Arrays.parallelPrefix(flagged, Double::sum);
    return IntStream.rangeClosed(0, widest)
        .mapToDouble(buffer -> area(levels, flagged, labels, buffer))
        .average()
        .orElseThrow();
  }

  private static double area(int[] levels, double[] flagged, BitSet labels, int buffer) {
    int half = buffer / 2;
    double[] weights = new double[levels.length];
    List<Run> zones = new ArrayList<>();
    for (Run run : runs(labels)) {
      Run zone =
          new Run(Math.max(0, run.first - half), Math.min(levels.length - 1, run.last + half));
      for (int row = zone.first; row <= zone.last; row++) {
        int distance = Math.max(run.first - row, row - run.last);
        weights[row] += distance > 0 ? Math.sqrt(1 - (double) distance / buffer) : 1;
      }
      boolean joins = !zones.isEmpty() && zones.get(zones.size() - 1).last >= zone.first;
      zones.add(joins ? new Run(zones.remove(zones.size() - 1).first, zone.last) : zone);
    }
    double[] inside = new double[THRESHOLDS];
    double[] beside = new double[THRESHOLDS];
    double[] found = new double[THRESHOLDS];
    for (Run zone : zones) {
      for (int row = zone.first; row <= zone.last; row++) {
        (labels.get(row) ? inside : beside)[levels[row]] += Math.min(1, weights[row]);
      }
      found[Arrays.stream(levels, zone.first, zone.last + 1).min().orElseThrow()]++;
    }
    List.of(inside, beside, found).forEach(counts -> Arrays.parallelPrefix(counts, Double::sum));
    double area = 0;
    double before = 0;
    for (int k = 0; k < THRESHOLDS; k++) {
      double hits = inside[k] + beside[k];
      double recall =
          Math.min(1, hits / (labels.cardinality() + beside[k] / 2)) * found[k] / zones.size();
      area += (recall - before) * hits / flagged[k];
      before = recall;
    }
    return area;
  }

  /** Whether the top score after the training rows lies within 100 rows of the labels. */
  static boolean ucrHit(double[] scores, BitSet labels, int training) {
    int top = training;
    for (int row = training; row < scores.length; row++) {
      top = scores[row] > scores[top] ? row : top;
    }
    return top >= labels.nextSetBit(0) - UCR_SLACK && top < labels.length() + UCR_SLACK;
  }

  /** NAB's standard profile, for the alarms of a series of so many rows. */
  static Nab nab(BitSet alarms, BitSet labels, int rows) {
    int probation = (int) Math.min(0.15 * rows, 750);
    List<Run> windows = runs(labels);
    double earned = 0;
    double possible = 0;
    for (Run window : windows) {
      int alarm = alarms.nextSetBit(Math.max(probation, window.first));
      possible += window.last >= probation ? 2 : 1;
      if (alarm >= 0 && alarm <= window.last) {
        double place = (alarm - window.last - 1.0) / (window.last - window.first + 1);
        earned += 1 + sigmoid(place) / sigmoid(-1);
      }
    }
    int[] others = alarms.stream().filter(row -> row >= probation && !labels.get(row)).toArray();
    for (int alarm : others) {
      earned +=
          NAB_FALSE_ALARM
              * windows.stream()
                  .filter(window -> window.last < alarm)
                  .reduce((earlier, later) -> later)
                  .map(last -> sigmoid((double) (alarm - last.last) / (last.last - last.first)))
                  .orElse(-1.0);
    }
    return new Nab(earned, possible, others.length);
  }

  private static double sigmoid(double place) {
    return place > 3 ? -1 : 2 / (1 + Math.exp(5 * place)) - 1;
  }
}
