package org.lsar.core.auto.calendar;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rules that a calendar may be made of. Where a history cannot tell two rules apart, the one
 * that is listed first wins.
 */
final class Candidates {
  /** The longest stretch: a December. */
  static final int LONGEST = 31;

  /** The saving for each unit of cost at which under 5% of simulated noise gets a rule. */
  static final double PENALTY = 1.5;

  /** What each length adds to the cost of a stretch of days. */
  private static final double[] OF_LENGTH =
      IntStream.rangeClosed(0, LONGEST).mapToDouble(length -> Math.log(length) / 2).toArray();

  /** A rule and its cost. Rarer calendars, far offsets and long stretches cost more. */
  record Candidate(DayRule rule, double cost) {
    /** The saving that it needs, in standard deviations. */
    double penalty() {
      return PENALTY * cost;
    }
  }

  /** The stretches of up to so many days that start from a first to a last offset. */
  record Family(Anchor anchor, int first, int last, int longest, double cost) {
    /** The least saving that one of a length needs. */
    double leastPenalty(int length) {
      return PENALTY * (cost + OF_LENGTH[length]);
    }

    Candidate at(int offset, int length) {
      double far = anchor.kind() == Anchor.Kind.WEEKDAY ? Math.abs(offset) / 8.0 : 0;
      return new Candidate(new DayRule(anchor, offset, length), cost + far + OF_LENGTH[length]);
    }
  }

  static final List<Family> FOR_DAYS = forDays();

  /** A fixed date belongs to the season of weeks and months, so these are the feasts that move. */
  static final List<Candidate> FOR_WEEKS = forWeeks();

  private Candidates() {}

  private static List<Family> forDays() {
    List<Family> all = new ArrayList<>();
    for (int month = 1; month <= 12; month++) {
      all.add(
          new Family(
              Anchor.of(Anchor.Kind.DATE, month), 0, Month.of(month).minLength() - 1, LONGEST, 4));
    }
    all.add(new Family(Anchor.of(Anchor.Kind.MONTHLY, 1), -3, 27, 3, 6));
    all.add(new Family(Anchor.of(Anchor.Kind.EASTER, 1), -48, 60, 14, 4));
    for (int month = 1; month <= 12; month++) {
      all.add(new Family(new Anchor(Anchor.Kind.WEEKDAY, month, 4, 4), 0, 4, 5, 4.2));
      all.add(new Family(new Anchor(Anchor.Kind.WEEKDAY, month, 5, 1), -2, 0, 3, 4.2));
      for (int week = 1; week <= 5; week++) {
        for (int weekday = 1; weekday <= 7; weekday++) {
          boolean weekend = weekday == 1 && week < 5;
          all.add(
              new Family(
                  new Anchor(Anchor.Kind.WEEKDAY, month, week, weekday),
                  weekend ? -2 : 0,
                  0,
                  weekend ? 3 : 1,
                  4.4));
        }
      }
    }
    all.add(new Family(Anchor.of(Anchor.Kind.LUNAR, 1), -21, 15, 21, 5));
    all.add(new Family(Anchor.of(Anchor.Kind.ORTHODOX_EASTER, 1), -7, 50, 7, 5));
    for (int month = 1; month <= 12; month++) {
      boolean feast = month == 9 || month == 10 || month == 12;
      all.add(
          new Family(
              Anchor.of(Anchor.Kind.HIJRI, month),
              0,
              29,
              month == 9 ? 30 : feast ? 10 : 1,
              feast ? 5 : 7));
      if (month > 1 && month < 11) {
        all.add(new Family(Anchor.of(Anchor.Kind.LUNAR, month), -2, 15, 3, 7));
      }
    }
    return List.copyOf(all);
  }

  /** A week may be dated by its last day, so that a feast seems to come up to six days late. */
  private static List<Candidate> forWeeks() {
    List<Candidate> all = new ArrayList<>();
    for (Anchor anchor :
        List.of(
            Anchor.of(Anchor.Kind.EASTER, 1),
            Anchor.of(Anchor.Kind.LUNAR, 1),
            Anchor.of(Anchor.Kind.HIJRI, 9),
            Anchor.of(Anchor.Kind.HIJRI, 10),
            Anchor.of(Anchor.Kind.HIJRI, 12),
            Anchor.of(Anchor.Kind.ORTHODOX_EASTER, 1),
            new Anchor(Anchor.Kind.WEEKDAY, 11, 4, 4))) {
      for (int offset = -14; offset <= 15; offset++) {
        for (int length : new int[] {1, 4, 7, 14, 30}) {
          double penalty =
              (anchor.kind() == Anchor.Kind.EASTER ? 4 : 5)
                  + Math.abs(offset) / 16.0
                  + Math.log(length) / 4;
          all.add(new Candidate(new DayRule(anchor, offset, length), penalty));
        }
      }
    }
    return List.copyOf(all);
  }
}
