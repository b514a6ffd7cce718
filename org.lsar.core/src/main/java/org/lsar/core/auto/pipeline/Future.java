package org.lsar.core.auto.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.rows.Input;
import org.lsar.core.auto.rows.Inputs;
import org.lsar.core.auto.rows.Observations;
import org.lsar.core.auto.term.Regressor;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Values;

/**
 * The steps to forecast, with what is known of them.
 *
 * @param model the parameters, with any new dates of events
 * @param rows the steps, which have no values
 * @param errors the standard errors of those inputs that are forecasts, by their index
 * @param cells those of each column that the inputs are read from
 */
record Future(
    Parameters model, Observations rows, Map<Integer, double[]> errors, List<double[]> cells) {
  /** Refuses a future in which a regressor is not known. */
  static Future of(Parameters fitted, State state, int horizon, Covariates known) {
    Limits.requireRange("horizon", horizon, 1, Limits.MAX_HORIZON);
    Limits.requireMemory(
        "A horizon of " + horizon,
        (16.0 + 2 * fitted.ensemble().members().size() + 2 * fitted.inputs().list().size())
            * Double.BYTES
            * horizon,
        "Lower it");
    Parameters model = fitted.withEvents(known, state.row().time());
    Inputs inputs = model.inputs();
    long[] times = new long[horizon];
    for (int step = 0; step < horizon; step++) {
      long given = Pace.second(known.time(step));
      times[step] =
          given != Pace.NO_TIME
              ? given
              : inputs.pace().after(step == 0 ? state.row().time() : times[step - 1]);
    }
    List<String> sources = inputs.sources();
    Covariates filled = known;
    for (String name : sources) {
      if (model.readsBlankAsZero(name)) {
        filled = filled.replacing(name, Regressors::blanksAsZero);
      }
    }
    List<double[]> cells = Regressors.future(sources, filled, horizon);
    Observations rows =
        new Observations(0, new double[horizon], times, inputs, inputs.columns(cells, times));
    Map<Integer, double[]> errors = new TreeMap<>();
    for (int i = 0; i < inputs.list().size(); i++) {
      Input input = inputs.list().get(i);
      Values own = input.kind() == Input.Kind.NUMBER ? known.errors(input.source()) : null;
      if (own != null) {
        errors.put(i, own.copy(0, horizon));
      }
    }
    return new Future(model, rows, errors, cells);
  }

  /** What the history cannot tell about the steps. */
  List<Finding> findings(Covariates known) {
    List<Finding> findings = outOfRange(model, rows);
    findings.addAll(newCategories(rows.inputs(), cells, known));
    findings.addAll(newEvents(rows.inputs(), rows.times(), known));
    return findings;
  }

  private static List<Finding> outOfRange(Parameters model, Observations rows) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < rows.regressors().size(); i++) {
      Input input = rows.inputs().list().get(i);
      Regressor regressor = model.effects().design().regressors().get(i);
      double furthest =
          Arrays.stream(rows.regressors().get(i))
              .reduce((a, b) -> regressor.excess(b) > regressor.excess(a) ? b : a)
              .orElseThrow();
      if (regressor.excess(furthest) > Regressor.NEAR) {
        findings.add(
            input.kind() == Input.Kind.NUMBER || regressor.varies()
                ? regressor.outOfRange(input.name(), furthest)
                : input.kind() == Input.Kind.EVENT
                    ? Finding.of(Finding.Kind.NEW_EVENT, 0, input.source())
                    : Finding.of(
                        Finding.Kind.NEW_CATEGORY,
                        0,
                        "\"" + input.category() + "\" in \"" + input.source() + "\""));
      }
    }
    return findings;
  }

  private static List<Finding> newCategories(
      Inputs inputs, List<double[]> cells, Covariates known) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String name = inputs.sources().get(i);
      DoubleFunction<String> labels = known.labels(name);
      for (double code :
          inputs.hasCategories(name)
              ? Arrays.stream(cells.get(i)).distinct().toArray()
              : new double[0]) {
        if (inputs.isNew(name, code)) {
          String what =
              code == 0
                  ? "a blank"
                  : labels == null ? "one of the future texts" : "\"" + labels.apply(code) + "\"";
          findings.add(Finding.of(Finding.Kind.NEW_CATEGORY, 0, what + " in \"" + name + "\""));
        }
      }
    }
    return findings;
  }

  /** The events within the horizon that the fit was not told of. */
  private static List<Finding> newEvents(Inputs inputs, long[] times, Covariates known) {
    if (times[0] == Pace.NO_TIME) {
      return List.of();
    }
    int from = inputs.pace().firstDay(times[0]);
    int to = inputs.pace().endDay(times[times.length - 1]);
    return known.events().entrySet().stream()
        .filter(
            event ->
                inputs.list().stream()
                    .noneMatch(
                        each ->
                            each.kind() == Input.Kind.EVENT
                                && each.source().equals(event.getKey())))
        .filter(
            event ->
                event.getValue().stream()
                    .anyMatch(date -> date.toEpochDay() >= from && date.toEpochDay() < to))
        .map(event -> Finding.of(Finding.Kind.NEW_EVENT, 0, event.getKey()))
        .toList();
  }
}
