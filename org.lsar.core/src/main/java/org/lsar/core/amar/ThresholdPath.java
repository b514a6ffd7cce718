package org.lsar.core.amar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lsar.core.Monitor;

/**
 * Narrowest-over-threshold detection (the paper's Algorithm 1). Its recursion is one sweep from
 * narrow to wide that accepts each interval which holds no accepted change point. Of equally narrow
 * intervals the one with the larger contrast goes first.
 */
final class ThresholdPath {
  private static final Comparator<Interval> STRONGEST_FIRST =
      (one, other) -> Double.compare(other.contrast(), one.contrast());
  private static final Comparator<Interval> NARROWEST_FIRST =
      Comparator.comparingInt(Interval::width)
          .thenComparing(STRONGEST_FIRST)
          .thenComparingInt(Interval::first);

  /** The scales, in increasing order, that a threshold gives. */
  static final class Step {
    final int[] scales;
    final double threshold;

    Step(int[] scales, double threshold) {
      this.scales = scales;
      this.threshold = threshold;
    }
  }

  private ThresholdPath() {}

  /** The result for one threshold. */
  static Step at(List<Interval> intervals, double threshold) {
    List<Interval> over =
        intervals.stream()
            .filter(interval -> interval.contrast() > threshold)
            .sorted(NARROWEST_FIRST)
            .toList();
    return new Step(scales(sweep(over)), threshold);
  }

  /** Every result with at most so many scales as the threshold falls, from the empty one. */
  static List<Step> all(List<Interval> intervals, int maxScales, Monitor monitor) {
    List<Interval> waiting = new ArrayList<>(intervals);
    waiting.sort(STRONGEST_FIRST);
    List<Step> steps = new ArrayList<>();
    steps.add(new Step(new int[0], contrast(waiting, 0)));
    List<Interval> over = new ArrayList<>();
    List<Interval> accepted = List.of();
    boolean stale = false;
    for (int next = 0; next < waiting.size(); next++) {
      Interval interval = waiting.get(next);
      if (!isHidden(interval, over)) {
        over.removeIf(other -> other.contains(interval));
        int place = Collections.binarySearch(over, interval, NARROWEST_FIRST);
        over.add(-place - 1, interval);
        stale |= !isBlocked(interval, accepted);
      }
      double below = contrast(waiting, next + 1);
      if (stale && below < interval.contrast()) {
        monitor.checkCancelled();
        stale = false;
        accepted = sweep(over);
        if (accepted.size() <= maxScales) {
          steps.add(new Step(scales(accepted), (interval.contrast() + below) / 2));
        } else if (countDisjoint(over) > maxScales) {
          // Each of them holds a change point at every lower threshold too.
          break;
        }
      }
    }
    return steps;
  }

  private static double contrast(List<Interval> intervals, int index) {
    return index < intervals.size() ? intervals.get(index).contrast() : 0;
  }

  /** Whether one of the others lies inside it, so that it can never be the narrowest. */
  private static boolean isHidden(Interval interval, List<Interval> others) {
    for (Interval other : others) {
      if (interval.contains(other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlocked(Interval interval, List<Interval> accepted) {
    for (Interval other : accepted) {
      if (interval.straddles(other.split()) && NARROWEST_FIRST.compare(other, interval) < 0) {
        return true;
      }
    }
    return false;
  }

  private static List<Interval> sweep(List<Interval> narrowestFirst) {
    List<Interval> accepted = new ArrayList<>();
    for (Interval interval : narrowestFirst) {
      if (!isBlocked(interval, accepted)) {
        accepted.add(interval);
      }
    }
    return accepted;
  }

  private static int countDisjoint(List<Interval> intervals) {
    List<Interval> byEnd = new ArrayList<>(intervals);
    byEnd.sort(Comparator.comparingInt(Interval::last));
    int count = 0;
    int reached = 0;
    for (Interval interval : byEnd) {
      if (interval.first() >= reached) {
        count++;
        reached = interval.last();
      }
    }
    return count;
  }

  private static int[] scales(List<Interval> accepted) {
    int[] scales = new int[accepted.size()];
    Arrays.setAll(scales, k -> accepted.get(k).split());
    Arrays.sort(scales);
    return scales;
  }
}
