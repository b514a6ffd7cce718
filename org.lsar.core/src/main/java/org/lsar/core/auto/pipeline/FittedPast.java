package org.lsar.core.auto.pipeline;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.distribution.Family;
import org.lsar.core.auto.distribution.Predictive;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Sentences;
import org.lsar.core.auto.member.Remainder;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.estimate.Parts;
import org.lsar.core.internal.pattern.Breaks;
import org.lsar.core.internal.pattern.Periods;
import org.lsar.core.series.Series;

/** Walks a model along its history, and splits each one-step forecast into its parts. */
final class FittedPast {
  private FittedPast() {}

  /**
   * As {@link Explained#past}. The zeros and the breaks are found with hindsight, as in the fit.
   */
  static Parts of(AutoModel fitted, Series series, double level, Monitor monitor) {
    Parameters model = fitted.parameters;
    Observations read =
        Observations.of(series, model.inputs(), Periods.rowsFor(List.of(), series.values().size()));
    Observations rows =
        new Observations(
            fitted.state.row().index() + 1 - read.size(),
            model.flows(read.values()),
            read.times(),
            read.inputs(),
            read.regressors());
    History all =
        History.of(model, model.closures().blank(rows), model.effects().along(rows, monitor));
    double[] remainder = all.remainder(model);
    double[] shifts =
        new Breaks(
                all.breaks().list().stream()
                    .map(each -> new Breaks.Break(each.to(), each.to(), each.shift()))
                    .toList())
            .mend(new double[rows.size()]);
    Components components = new Components(model, fitted.state.support(), rows.size(), level);
    Family family = new Family(model.scale(), model.noise(), fitted.state.support());
    Progress progress = new Progress(model, Remainder.startingLevel(remainder));
    Row row = new Row(model.effects().design(), rows.first(), Pace.NO_TIME);
    double[] cells = rows.newRow();
    for (int i = 0; i < rows.size(); i++) {
      monitor.checkCancelled();
      row.advance(rows.row(i, cells), rows.times()[i]);
      double prediction = progress.members.prediction();
      double centre = prediction - shifts[i];
      Predictive value =
          Double.isNaN(centre)
              ? Predictive.of(centre)
              : model.closures().isClosed(row.index(), row.time(), cells)
                  ? Predictive.of(0)
                  : family.at(
                      model.effects().added(centre, all.effects()[i]),
                      1,
                      model.noise().at(1, progress.variance(), 0));
      value = value.plus(model.total() && i > 0 ? read.values()[i - 1] : 0);
      components.set(
          i,
          new Outcomes.Step(
              Double.isNaN(value.mean()) ? value : value.atMost(model.maximum()),
              row,
              cells,
              centre,
              1,
              0));
      progress.accept(remainder[i], prediction);
    }
    @Nullable String[] reasons = new String[rows.size()];
    for (Finding each : Findings.ofRows(fitted, all, 0)) {
      if (each.kind().leavesOut()) {
        Arrays.fill(
            reasons,
            (int) Math.max(0, each.from()),
            (int) Math.max(0, Math.min(reasons.length, each.to())),
            Sentences.reason(each.kind()));
      }
    }
    return components.parts(read.first(), i -> Double.isNaN(all.values()[i]) ? null : reasons[i]);
  }
}
