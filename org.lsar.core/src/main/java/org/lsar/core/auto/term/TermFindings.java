package org.lsar.core.auto.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.rows.Input;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.internal.linalg.Medians;
import org.lsar.core.internal.pattern.Scale;

/** What the fitted terms say about the calendar and the regressors. */
public final class TermFindings {
  /** An effect is told if a coefficient lies so many standard errors from 0. */
  private static final double CLEAR = 2;

  /** For one of the many coefficients of products. */
  private static final double CLEAR_AMONG_MANY = 4;

  private TermFindings() {}

  /**
   * The findings, with their sizes in the series' own unit.
   *
   * @param level the series' present level on the scale
   * @param closing for each regressor, a number if it marks closed rows, which is told elsewhere
   */
  public static List<Finding> of(
      Effects effects, Observations rows, Scale scale, double level, double[] closing) {
    List<Finding> findings = new ArrayList<>();
    List<Effects.Fitted> days =
        effects.only(term -> term instanceof CalendarDays).terms().stream()
            .filter(each -> each.exceeds(CLEAR))
            .toList();
    List<DayRule> rules = days.stream().map(each -> ((CalendarDays) each.term()).rule()).toList();
    for (int sign : new int[] {1, -1}) {
      for (String name :
          DayRule.names(
              rules, days.stream().mapToDouble(each -> sign * each.coefficients()[0]).toArray())) {
        findings.add(
            Finding.of(sign > 0 ? Finding.Kind.HIGH_DAYS : Finding.Kind.LOW_DAYS, 0, name));
      }
    }

    for (Effects.Fitted each : effects.only(term -> term instanceof TradingDays).terms()) {
      findings.add(
          Finding.of(
              Finding.Kind.EFFECT,
              scale.undo(effects.added(level, each.coefficients()[0])) - scale.undo(level),
              "a month has a weekday in place of a Saturday or a Sunday"));
    }
    List<Regressor> regressors = effects.design().regressors();
    for (int i = 0; i < regressors.size(); i++) {
      Regressor regressor = regressors.get(i);
      Input input = rows.inputs().list().get(i);
      double[] column = rows.regressors().get(i);
      long blanks =
          IntStream.range(0, column.length)
              .filter(row -> Double.isNaN(column[row]) && !Double.isNaN(rows.values()[row]))
              .count();
      if (blanks > 0) {
        findings.add(
            Finding.of(
                regressor.blankIsZero() ? Finding.Kind.BLANK_FLAG : Finding.Kind.BLANK_REGRESSOR,
                (double) blanks,
                input.source()));
      }
      if (Double.isNaN(closing[i]) && (regressor.varies() || input.kind() == Input.Kind.NUMBER)) {
        findings.addAll(ofRegressor(effects, i, column, scale, level));
      }
    }
    return findings;
  }

  /** Compares its highest and its lowest tenth with its usual value, over a whole cycle. */
  private static List<Finding> ofRegressor(
      Effects effects, int index, double[] column, Scale scale, double level) {
    Regressor regressor = effects.design().regressors().get(index);
    Input input = effects.design().inputs().list().get(index);
    Effects plain = effects.only(term -> term.regressor() == index && term instanceof Curve);
    double[] sorted = Medians.sorted(Arrays.stream(column).map(regressor::read).toArray());
    List<Finding> findings = new ArrayList<>();
    for (int side = 1; side >= -1 && sorted.length > 0; side -= 2) {
      double value = sorted[side > 0 ? sorted.length * 9 / 10 : sorted.length / 10];
      value = value == regressor.usual() ? (side > 0 ? regressor.max() : regressor.min()) : value;
      Row row = new Row(effects.design(), 0, Pace.NO_TIME);
      row.hold(index, value);
      double effect = plain.at(row, plain.newColumns());
      if (Math.abs(effect) > CLEAR * Math.sqrt(plain.variance(row, plain.newColumns()))) {
        String when =
            input.holds(value)
                + (input.kind() == Input.Kind.NUMBER
                    ? " and not its usual " + Wording.number(regressor.usual())
                    : "");
        findings.add(
            Finding.of(
                Finding.Kind.EFFECT,
                scale.undo(effects.added(level, effect)) - scale.undo(level),
                when));
      }
    }
    if (effects.only(term -> term.regressor() == index && term instanceof Product).terms().stream()
        .anyMatch(each -> each.exceeds(CLEAR_AMONG_MANY))) {
      findings.add(
          Finding.of(
              Finding.Kind.VARYING_EFFECT,
              effects.design().cycles().get(0).period(),
              input.name()));
    }
    return findings.isEmpty()
        ? List.of(Finding.of(Finding.Kind.NO_EFFECT, 0, input.name()))
        : findings;
  }
}
