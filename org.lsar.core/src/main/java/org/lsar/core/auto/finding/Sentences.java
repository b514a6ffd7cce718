package org.lsar.core.auto.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.runtime.Text;

/** Tells findings in plain words. Those of one kind share a sentence. */
public final class Sentences {
  private static final int NAMED = 4;
  private static final int NAMED_DAYS = 8;

  private static final Set<Finding.Kind> WARNINGS =
      Set.of(
          Finding.Kind.UNUSED_PERIOD,
          Finding.Kind.BLANK_FLAG,
          Finding.Kind.BLANK_REGRESSOR,
          Finding.Kind.UNUSED_REGRESSORS,
          Finding.Kind.OUT_OF_RANGE,
          Finding.Kind.NEW_CATEGORY,
          Finding.Kind.NEW_EVENT,
          Finding.Kind.ABOVE_LIMIT,
          Finding.Kind.OUT_OF_STOCK,
          Finding.Kind.ENDED,
          Finding.Kind.JUMP_LEFT_OUT,
          Finding.Kind.JUMP_FOLLOWED,
          Finding.Kind.FEW_VALUES,
          Finding.Kind.IGNORED_PREPARATION);

  private final Wording words;
  private final Map<Finding.Kind, List<Finding>> byKind = new EnumMap<>(Finding.Kind.class);

  public Sentences(List<Finding> findings, Wording words) {
    this.words = words;
    findings.forEach(
        each -> byKind.computeIfAbsent(each.kind(), kind -> new ArrayList<>()).add(each));
  }

  public List<String> all() {
    return byKind.values().stream().map(this::sentence).toList();
  }

  /** Why the rows of a finding were left out, in a few words; null if they were not. */
  public static @Nullable String reason(Finding.Kind kind) {
    return switch (kind) {
      case LAUNCH -> "before the launch";
      case STOCK_OUT, OUT_OF_STOCK -> "stock-out or closure";
      case UNUSUAL -> "unusual value";
      case ENDED -> "after the end";
      case JUMP_LEFT_OUT -> "sudden jump";
      default -> null;
    };
  }

  /** Those on which the user may have to act. */
  public List<String> warnings() {
    return byKind.values().stream()
        .filter(own -> WARNINGS.contains(own.get(0).kind()))
        .map(this::sentence)
        .toList();
  }

  private String sentence(List<Finding> all) {
    Finding first = all.get(0);
    return switch (first.kind()) {
      case RUNNING_TOTAL ->
          "The series all but never falls, so it is taken for a running total. What follows is about its increases, which the forecast adds up.";
      case SEASON -> "The series repeats " + every(all) + ".";
      case GIVEN_SEASON -> "The series is taken to repeat " + every(all) + ".";
      case UNSEEN_SEASON ->
          "The series is too short to tell whether it repeats " + every(all) + ".";
      case NO_SEASON -> "The forecast has no seasonal pattern.";
      case YOUNG_SEASON ->
          "Part of the "
              + words.cycle(first.size())
              + " has been seen only once, so its pattern is uncertain.";
      case UNUSED_PERIOD ->
          each(
              all,
              one ->
                  "The series is too short to show a period of "
                      + Wording.period(one.size())
                      + " rows, which takes two of them.");
      case CLOSED ->
          "It is 0 "
              + some(all, NAMED_DAYS, Finding::subject)
              + " as a rule, and so is the forecast.";
      case HIGH_DAYS ->
          "It is regularly higher on " + some(all, NAMED_DAYS, Finding::subject) + ".";
      case LOW_DAYS -> "It is regularly lower on " + some(all, NAMED_DAYS, Finding::subject) + ".";

      case TREND ->
          Text.format(
              "Lately it has %s by about %s %s.",
              first.size() > 0 ? "risen" : "fallen", size(first), words.perStep());
      case SHIFT ->
          "Its level "
              + some(newestFirst(all), NAMED, this::shift)
              + ". The forecast starts from the latest level.";
      default -> aboutRegressors(all);
    };
  }

  private String aboutRegressors(List<Finding> all) {
    Finding first = all.get(0);
    long total = (long) all.stream().mapToDouble(Finding::size).sum();
    return switch (first.kind()) {
      case EFFECT ->
          each(
              all,
              one ->
                  Text.format(
                      "When %s, the series is about %s %s.",
                      one.subject(), size(one), higher(one)));
      case VARYING_EFFECT ->
          each(
              all,
              one ->
                  Text.format(
                      "The effect of \"%s\" changes over the %s.",
                      one.subject(), words.cycle(one.size())));
      case NO_EFFECT -> each(all, one -> "\"" + one.subject() + "\" shows no clear effect.");
      case BLANK_FLAG ->
          each(
              all,
              one ->
                  Text.format(
                      "\"%s\" is 1 or blank, so its blanks (%.0f) are read as 0. If they mean something else, fill them in.",
                      one.subject(), one.size()));
      case BLANK_REGRESSOR ->
          each(
              all,
              one ->
                  Text.format(
                      "\"%s\" is blank beside %s, which are used without it. If a blank means 0, fill that in.",
                      one.subject(), Text.count((long) one.size(), "value")));
      case UNUSED_REGRESSORS ->
          "The regressors are not used: that takes " + total + " values. Supply a longer series.";
      case OUT_OF_RANGE ->
          each(
              all,
              one ->
                  Text.format(
                      "In the history %s, but ahead it is %s. Its effect there is unknown, so the forecast does not follow it far and has wider bounds. Check that value.",
                      one.subject(), Wording.number(one.size())));
      case NEW_CATEGORY ->
          "No value of the history had "
              + some(all, NAMED, Finding::subject)
              + ", so the forecast is as for the commonest category. Check the spelling, or use a category that the history has.";
      case NEW_EVENT ->
          "The history has no date of "
              + some(all, NAMED, one -> "\"" + one.subject() + "\"")
              + ", so the forecast has no effect for it. Add its past dates and fit again, or name it as a past event that is like it.";
      case ABOVE_LIMIT ->
          "The series has reached "
              + Wording.number(first.size())
              + ", which is above the upper limit. The forecast stays within the limit, so check it.";
      default -> aboutRows(all);
    };
  }

  private String aboutRows(List<Finding> all) {
    Finding first = all.get(0);
    long total = (long) all.stream().mapToDouble(Finding::size).sum();
    String rows = words.rows(first.from(), first.to());
    return switch (first.kind()) {
      case SPARSE ->
          Text.format(
              "Lately %.0f%% of its values are 0. The forecast is a mean, which suits totals better than any one %s.",
              100 * first.size(), words.steps(1));
      case LAUNCH ->
          Text.format(
              "It starts with zeros, as before a launch. The %s before %s %s left out.",
              Text.count(total, "value"), words.rows(first.to(), first.to()), were(total));
      case STOCK_OUT ->
          Text.format(
              "%s that chance does not explain, as in a stock-out or a closure, %s left out: %s.",
              Text.count(total, "zero"), were(total), places(all));
      case UNUSUAL ->
          Text.format(
              "%s %s left out, as not expected again: %s.",
              Text.count(total, "unusual value"), were(total), places(all));
      case OUT_OF_STOCK ->
          Text.format(
              "It ends with %s (%s), as in a stock-out. The forecast expects it to resume, and its bounds allow for more zeros. If those values are unknown, mark them as missing.",
              Text.count(total, "zero"), rows);
      case ENDED ->
          Text.format(
              "The last %d values are 0, so the series seems to have ended, and is forecast to stay at 0. If they are unknown instead, mark them as missing.",
              total);
      case JUMP_LEFT_OUT ->
          "The series ends with a sudden jump ("
              + rows
              + "). The forecast takes it to pass, and has wider bounds in case it lasts.";
      case JUMP_FOLLOWED ->
          "The series ends with a sudden jump ("
              + rows
              + "). The forecast follows it, and has wider bounds in case it passes.";
      case MISSING -> Text.count(total, "missing value") + " " + were(total) + " passed over.";
      case OLD_ROWS -> "The model rests on the last " + words.steps(first.size()) + ".";
      case FEW_VALUES ->
          "With only "
              + Text.count(total, "value")
              + ", the forecast and its intervals are a rough guess.";
      case MEMBERS ->
          total == 1
              ? "One model gives the forecast."
              : "The forecast is an average of " + total + " models.";
      case IGNORED_PREPARATION ->
          "Auto Forecast chooses its own transform and differences, and ignores the given ones.";
      case TESTED ->
          Text.format(
              "In a test on the last %s, which the fit had not seen, it was off by %s on average: %s.",
              words.steps((double) (first.to() - first.from())), size(first), first.subject());
      case UNTESTED -> "There are too few rows to test it on.";

      default -> throw new IllegalArgumentException(first.kind() + " has no sentence.");
    };
  }

  private String every(List<Finding> seasons) {
    return Wording.list(seasons.stream().map(each -> "every " + words.cycle(each.size())).toList());
  }

  private String shift(Finding shift) {
    return Text.format(
        shift.to() - shift.from() > 1 ? "%s by about %s from %s" : "%s by about %s at %s",
        shift.size() > 0 ? "rose" : "fell",
        size(shift),
        words.rows(shift.from(), shift.to()));
  }

  private String places(List<Finding> all) {
    return some(newestFirst(all), NAMED, one -> words.rows(one.from(), one.to()));
  }

  private static List<Finding> newestFirst(List<Finding> all) {
    return all.stream().sorted(Comparator.comparingLong(Finding::from).reversed()).toList();
  }

  /** Names the first few, and counts the rest. */
  private static String some(List<Finding> all, int most, Function<Finding, String> name) {
    List<String> names = new ArrayList<>(all.stream().limit(most).map(name).toList());
    if (all.size() > most) {
      names.add((all.size() - most) + " more");
    }
    return Wording.list(names);
  }

  private static String each(List<Finding> all, Function<Finding, String> sentence) {
    return all.stream().map(sentence).collect(Collectors.joining(" "));
  }

  private static String size(Finding finding) {
    return Wording.number(Math.abs(finding.size()));
  }

  private static String higher(Finding finding) {
    return finding.size() > 0 ? "higher" : "lower";
  }

  private static String were(long count) {
    return count == 1 ? "was" : "were";
  }
}
