package org.lsar.core.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.amvar.AmvarContinuation;
import org.lsar.core.amvar.AmvarModel;
import org.lsar.core.amvar.AmvarPredictor;
import org.lsar.core.diagnostics.Diagnosis;
import org.lsar.core.diagnostics.Diagnostics;
import org.lsar.core.model.Forecast;
import org.lsar.core.prepare.Levels;
import org.lsar.core.prepare.Views;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;

/** The {@link Dynamics} of several series with a joint model. */
record VectorDynamics(AmvarModel model, int parameters, long trailingMissing, List<String> warnings)
    implements Dynamics {
  @Override
  public Preparation preparation(int column) {
    return model.columns().get(column).preparation();
  }

  @Override
  public int memory() {
    return model.memory();
  }

  @Override
  public Dynamics after(Group history, long steps, Monitor monitor) {
    List<Series> columns = history.allSeries(preparation(0));
    if (steps == 1
        && history.size() < memory()
        && history.allValues().stream()
            .allMatch(values -> Derived.count(values, Double::isNaN, monitor.silent()) == 0)) {
      double[][] levels = model.history();
      Arrays.setAll(
          levels,
          column ->
              NewHistory.shifted(
                  levels[column],
                  Levels.of(columns.get(column).with(preparation(column)), monitor.silent())
                      .values()));
      return new VectorDynamics(model.withHistory(levels), parameters, 0, List.of());
    }
    AmvarContinuation next = model.after(columns, monitor);
    return new VectorDynamics(next.model(), parameters, next.trailingMissing(), next.warnings());
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Monitor monitor) {
    return model.forecast(horizon, level, monitor);
  }

  @Override
  public List<Verdict> diagnose(
      Diagnostics options, Diagnostics.Relation relation, Group group, Monitor monitor) {
    int steps = relation == Diagnostics.Relation.CONTINUATION ? 1 : 0;
    List<Values> predictions = Predictions.of(this, group, steps, monitor.part(0, 0.5)).columns();
    Diagnostics related = options.withRelation(relation);
    List<Verdict> verdicts = new ArrayList<>();
    for (int column = 0; column < predictions.size(); column++) {
      Values actual = group.values(column);
      Values predicted = predictions.get(column);
      Diagnosis plain = related.compute(actual, predicted, parameters, monitor.silent());
      Diagnosis modelled =
          preparation(column).log()
              ? related.compute(
                  Views.map(actual, Math::log),
                  Views.map(predicted, Math::log),
                  parameters,
                  monitor.silent())
              : plain;
      verdicts.add(new Verdict(modelled, plain.accuracy()));
      monitor.progress(0.5 + 0.5 * (column + 1) / predictions.size());
    }
    return verdicts;
  }

  @Override
  public Stepper stepper(boolean continuing) {
    AmvarPredictor predictor = continuing ? model.continuingPredictor() : model.predictor();
    return (row, predictions) -> {
      predictor.next(row);
      for (int column = 0; column < predictions.length; column++) {
        predictions[column] = predictor.prediction(column);
      }
    };
  }
}
