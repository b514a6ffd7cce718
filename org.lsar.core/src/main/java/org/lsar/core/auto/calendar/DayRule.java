package org.lsar.core.auto.calendar;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * A day, or a stretch of days, that comes back each year.
 *
 * @param offset the days from the anchor to its first day
 */
public record DayRule(Anchor anchor, int offset, int length) {
  /**
   * Its length from the anchor's day with an index. A stretch to the end of February has a leap
   * day, and one to the end of a Hijri month may lack the 30th.
   */
  int length(int turn) {
    if (anchor.kind() == Anchor.Kind.HIJRI && offset + length == 30 && anchor.month() < 12) {
      return Anchor.of(Anchor.Kind.HIJRI, anchor.month() + 1).days()[turn]
          - anchor.days()[turn]
          - offset;
    }
    boolean endsFebruary =
        anchor.kind() == Anchor.Kind.DATE
            && length > 1
            && anchor.month() <= 2
            && offset + length >= (anchor.month() == 1 ? 59 : 28);
    return endsFebruary && LocalDate.ofEpochDay(anchor.days()[turn]).isLeapYear()
        ? length + 1
        : length;
  }

  /** The share of its days that lie from one day up to but not including another. */
  public double share(int from, int to) {
    int[] days = anchor.days();
    int count = 0;
    for (int i = anchor.firstFrom(from - offset - length);
        i < days.length && days[i] + offset < to;
        i++) {
      count +=
          Math.max(
              0, Math.min(to, days[i] + offset + length(i)) - Math.max(from, days[i] + offset));
    }
    return (double) count / Math.min(length, to - from);
  }

  /** Whether it holds the day of a time. */
  public boolean holds(long time) {
    return share(Pace.day(time), Pace.day(time) + 1) > 0;
  }

  /** The share that falls in a row of a week or of whole months, or else on the row's day. */
  public double share(long time, Pace pace) {
    return share(pace.firstDay(time), pace.endDay(time));
  }

  /** Names some rules. Fixed dates that touch or overlap are named as one stretch. */
  public static List<String> names(List<DayRule> rules) {
    return names(rules, rules.stream().mapToDouble(rule -> 1).toArray());
  }

  /**
   * Names the days that some rules raise. A rule that only corrects part of another is not named.
   */
  public static List<String> names(List<DayRule> rules, double[] effects) {
    List<String> names = new ArrayList<>();
    double[] sums = new double[365];
    double[] sizes = new double[365];
    for (int i = 0; i < effects.length; i++) {
      DayRule rule = rules.get(i);
      if (rule.anchor.kind() == Anchor.Kind.DATE) {
        int first = LocalDate.of(2001, rule.anchor.month(), 1).getDayOfYear() - 1 + rule.offset;
        for (int day = first; day < first + rule.length; day++) {
          sums[day % 365] += effects[i];
          sizes[day % 365] += Math.abs(effects[i]);
        }
      } else if (effects[i] > 0
          && IntStream.range(0, i)
              .noneMatch(other -> effects[other] < 0 && rule.overlaps(rules.get(other)))) {
        names.add(rule.anchor.name(rule.offset, rule.offset + rule.length - 1));
      }
    }
    BitSet dates = new BitSet();
    IntStream.range(0, 365).filter(day -> sums[day] > sizes[day] / 5).forEach(dates::set);

    int place = 0;
    for (int first : dates.stream().filter(day -> !dates.get((day + 364) % 365)).toArray()) {
      int end =
          dates.nextClearBit(first) < 365 ? dates.nextClearBit(first) : 365 + dates.nextClearBit(0);
      names.add(place++, Anchor.of(Anchor.Kind.DATE, 1).name(first, end - 1));
    }
    return names;
  }

  /** Whether it starts within another rule in each of two years. */
  private boolean overlaps(DayRule other) {
    return Arrays.stream(anchor.days(), 100, 102)
        .allMatch(day -> other.share(day + offset, day + offset + 1) > 0);
  }

  public void write(JsonOut out) throws IOException {
    out.put("anchor", anchor.kind());
    out.put("month", anchor.month());
    out.put("week", anchor.week());
    out.put("weekday", anchor.weekday());
    out.put("offset", offset);
    out.put("length", length);
  }

  public static DayRule read(JsonFields in) {
    return new DayRule(
        new Anchor(
            in.constant("anchor", Anchor.Kind.class),
            (int) StoredNumbers.within(in, "month", 1, 12),
            (int) StoredNumbers.within(in, "week", 1, 5),
            (int) StoredNumbers.within(in, "weekday", 1, 7)),
        (int) StoredNumbers.within(in, "offset", -366, 366),
        (int) StoredNumbers.within(in, "length", 1, 366));
  }
}
