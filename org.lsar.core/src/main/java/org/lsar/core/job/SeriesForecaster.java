package org.lsar.core.job;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.ForecastJob.Forecasts;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.rows.FutureRows;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Forecaster.Continued;
import org.lsar.core.model.Outlook;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.table.TimeColumn;

/**
 * Forecasts one series of a {@link ForecastJob} at a time, and makes its report.
 *
 * @param horizon 0 for the default
 * @param suited whether the default is the horizon of each model
 * @param ahead the table of the regressors' future, if there is one
 */
record SeriesForecaster(
    int horizon,
    boolean suited,
    double level,
    Planning planning,
    EventTable events,
    Map<GroupKey, Adjustment> adjustments,
    @Nullable FutureRows ahead) {
  private static final int USUAL_HORIZON = 24;

  /** The horizon of the first series, by which the memory of all is reckoned. */
  int firstHorizon(ModelSet models, Monitor monitor) {
    if (horizon > 0) {
      return horizon;
    }
    GroupModel first = models.models().get(0);
    try {
      return steps(
          models.spec(),
          first,
          extend(first.end(), first.key(), blankIsZero(models.spec(), first), monitor));
    } catch (BadInputException ofThatSeries) {
      return USUAL_HORIZON;
    }
  }

  private int steps(ModelSpec spec, GroupModel model, @Nullable SeriesEnd end) {
    if (horizon > 0) {
      return horizon;
    }
    return end != null && followsRegressors(spec, end)
        ? Math.max(1, end.stepsAhead())
        : suited ? model.suitedHorizon() : USUAL_HORIZON;
  }

  /** Whether the default horizon is as long as the regressors' known future. */
  private boolean followsRegressors(ModelSpec spec, SeriesEnd end) {
    return !spec.input().regressors().isEmpty()
        && (end.stepsAhead() > 0 || !planning.forecastRegressors());
  }

  /** Forecasts after the rows that a model has just been fitted on, and which suit a horizon. */
  GroupReport afterFit(
      ModelSpec spec, GroupModel model, Supplier<Past> past, int suitedHorizon, Monitor monitor) {
    SeriesEnd end = extend(model.end(), model.key(), blankIsZero(spec, model), monitor);
    boolean settled = horizon > 0 || (end != null && followsRegressors(spec, end));
    return (settled
            ? this
            : new SeriesForecaster(
                suitedHorizon, suited, level, planning, events, adjustments, ahead))
        .forecast(spec, model.key(), model, asStored(model), end, past, monitor);
  }

  private static Continued asStored(GroupModel model) {
    return new Continued(model.forecaster(), model.trailingMissing(), List.of());
  }

  GroupReport afterTraining(ModelSpec all, GroupModel model, Monitor monitor) {
    String column = model.key().column();
    ModelSpec spec =
        column == null ? all : new ModelSpec(all.method(), all.input().withValues(List.of(column)));
    SeriesEnd end = extend(model.end(), model.key(), blankIsZero(spec, model), monitor);
    return forecast(
        spec, model.key(), model, asStored(model), end, () -> Past.stored(model), monitor);
  }

  GroupReport afterHistory(ModelSpec models, GroupModel model, Group group, Monitor monitor) {
    SeriesEnd trained = model.end();
    List<Values> regressors = group.covariates().regressors();
    if (trained != null
        && !regressors.isEmpty()
        && Scan.next(group.values(0), 0, Scan::isPresent) < 0) {
      // Rows with no value at all are no history, but the future of the training data.
      SeriesEnd extended =
          FutureRows.extend(trained, group, regressors, blankIsZero(models, model));
      return afterTraining(models, new GroupModel(model.model(), extended, model.key()), monitor);
    }
    List<String> aboutTime = group.matchTime(model);
    group.setEvents(events.of(group.key()));
    Forecaster fitted = model.forecaster();
    long steps = group.stepsAfter(model).orElse(0);
    Overlap overlap = steps == 0 ? Overlap.of(model, group) : null;
    Continued history =
        overlap != null
            ? overlap.continued(monitor.part(0, 0.8))
            : fitted.continued(
                group.allSeries(fitted.preparations().get(0)), steps, monitor.part(0, 0.8));
    SeriesEnd end = group.end(history.trailingMissing(), fitted);
    ModelSpec spec = new ModelSpec(models.method(), group.spec());
    SeriesEnd extended = extend(end, group.key(), blankIsZero(models, model), monitor);
    long shared = overlap != null ? overlap.shared() : steps == 1 ? 0 : -1;
    Supplier<Past> past = () -> Past.of(group, end.row(), model, steps, shared);
    GroupReport report =
        forecast(spec, group.key(), model, history, extended, past, monitor.part(0.8, 1))
            .warn(aboutTime);
    if (adjustments.isEmpty()) {
      report.warn(group.earlyEndWarnings(monitor.silent()));
    }
    boolean fresh = steps == 0 && overlap == null && !group.startsWithTrainingDataOf(model);
    if (fresh && OneStep.remembersStart(fitted, end.row())) {
      report.warn(
          List.of(
              "The history is too short for the MA part, whose past errors start at 0, so the"
                  + " first forecasts may be off by more than their intervals say. Supply a longer"
                  + " history, or one whose times directly follow the training data."));
    }
    return report;
  }

  private static IntPredicate blankIsZero(ModelSpec spec, GroupModel model) {
    return regressor ->
        model.forecaster().readsBlankAsZero(spec.input().regressors().get(regressor));
  }

  private @Nullable SeriesEnd extend(
      @Nullable SeriesEnd end, GroupKey key, IntPredicate blankIsZero, Monitor monitor) {
    return end == null || ahead == null
        ? end
        : ahead.extend(end, key, blankIsZero, monitor.silent());
  }

  /**
   * A time beyond the calendar must fail now, and not while the table is read, unless nobody asked
   * for it.
   */
  private static @Nullable SeriesEnd datable(@Nullable SeriesEnd end, int steps, ModelSpec spec) {
    TimeColumn time = spec.input().timeColumn();
    if (end == null || end.clock() == null) {
      return end;
    }
    try {
      end.clock().after(steps);
      return end;
    } catch (BadInputException e) {
      if (time == null || !time.found()) {
        throw e;
      }
      return new SeriesEnd(end.row(), end.recent(), null, end.ahead());
    }
  }

  private GroupReport forecast(
      ModelSpec spec,
      GroupKey key,
      GroupModel stored,
      Continued history,
      @Nullable SeriesEnd ownEnd,
      Supplier<Past> past,
      Monitor monitor) {
    Adjustment adjustment = adjustments.getOrDefault(key, Adjustment.NONE);
    SeriesEnd end = adjustment.dated(ownEnd);
    Forecaster model = history.model();
    List<String> regressors = spec.input().regressors();
    int steps = adjustment.horizon() > 0 ? adjustment.horizon() : steps(spec, stored, end);
    KnownAhead known = new KnownAhead(model, end, steps);
    known.addEvents(events.of(key));
    for (int each = 0; end != null && each < regressors.size(); each++) {
      known.addRegressor(
          regressors.get(each),
          end.ahead()[each],
          spec.input().categories().contains(regressors.get(each)) ? end::label : null,
          planning.forecastRegressors() ? past : null,
          monitor.silent());
    }
    Prospect prospect =
        new Prospect(model, history.trailingMissing(), past, steps, known.covariates(), adjustment);
    Forecasts forecasts =
        new Forecasts(prospect.forecasts(level, monitor), datable(end, steps, spec));
    ForecastTable table = new ForecastTable(spec, model, forecasts);
    GroupReport report =
        new GroupReport()
            .warn(history.warnings())
            .warn(known.warnings())
            .warn(model.warnings(steps, prospect.future()))
            .warn(adjustment.warnings())
            .detail(adjustment.shown(forecasts, model))
            .detail(prospect)
            .summary(TableRows.cells(steps - adjustment.skipped()))
            .drawing(
                (chart, part) -> {
                  table.draw(chart.fact("Method", spec.method().label()), row -> false, part);
                  new HistoryTable(spec, past.get(), prospect, forecasts).draw(chart, part);
                });
    long missing = history.trailingMissing();
    if (history.warnings().isEmpty()
        && missing > 0
        && regressors.isEmpty()
        && adjustment.skipped() == 0) {
      report.warn(
          List.of(
              "The series ends with "
                  + Text.count(missing, "missing value")
                  + ", so forecasts start after the last known value."));
    }
    addTables(report, table, prospect, monitor.silent());
    return report;
  }

  private void addTables(
      GroupReport report, ForecastTable table, Prospect prospect, Monitor monitor) {
    Supplier<Past> past = prospect.past();
    List<Outlook> outlooks =
        planning.quantiles().isEmpty() && planning.sumBy() == null
            ? List.of()
            : prospect.outlooks(monitor);
    List<List<double[]>> quantiles =
        outlooks.isEmpty()
            ? Collections.nCopies(table.forecasts().columns().size(), List.of())
            : outlooks.stream()
                .map(each -> planning.quantiles().stream().map(each::quantiles).toList())
                .toList();
    Adjustment adjustment = prospect.adjustment();
    Forecasts shown = adjustment.shown(table.forecasts(), table.model());
    report.table(
        Output.FORECAST,
        () -> new ForecastTable(table.spec(), table.model(), shown).rows(quantiles));
    TotalsTable totals = new TotalsTable(table.spec(), shown, planning);
    if (adjustment.summed() && planning.sumBy() != null) {
      totals.addSums(report, planning.sumBy(), outlooks, adjustment.shown(past.get()));
    } else if (adjustment.summed() && planning.groupTotals()) {
      totals.addSteps(report, quantiles);
    }
    if (planning.history()) {
      new HistoryTable(table.spec(), past.get(), prospect, table.forecasts())
          .addTo(report, monitor);
    }
  }
}
