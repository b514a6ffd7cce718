package org.lsar.core.job;

import java.util.List;
import org.lsar.core.Monitor;
import org.lsar.core.diagnostics.Diagnosis;
import org.lsar.core.diagnostics.Diagnostics;
import org.lsar.core.model.Continuation;
import org.lsar.core.model.Forecast;
import org.lsar.core.model.Model;
import org.lsar.core.model.Predictor;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;

/** The {@link Dynamics} of one series. */
record SeriesDynamics(Model model, int parameters, long trailingMissing, List<String> warnings)
    implements Dynamics {
  @Override
  public Preparation preparation(int column) {
    return model.preparation();
  }

  @Override
  public int memory() {
    return model.memory();
  }

  @Override
  public Dynamics after(Group history, long steps, Monitor monitor) {
    Series series = history.series(0, model.preparation());
    Continuation next =
        steps > 0
            ? NewHistory.following(model, series, steps, monitor)
            : model.after(series, monitor);
    return new SeriesDynamics(next.model(), parameters, next.trailingMissing(), next.warnings());
  }

  @Override
  public boolean remembersStart(long rows, Monitor monitor) {
    return NewHistory.remembersStart(model, rows, monitor);
  }

  @Override
  public List<Forecast> forecast(int horizon, double level, Monitor monitor) {
    return List.of(model.forecast(horizon, level, monitor));
  }

  @Override
  public List<Verdict> diagnose(
      Diagnostics options, Diagnostics.Relation relation, Group group, Monitor monitor) {
    Series series = group.series(0, model.preparation());
    Diagnosis diagnosis =
        options.withRelation(relation).compute(model, parameters, series, monitor);
    return List.of(new Verdict(diagnosis, diagnosis.accuracy()));
  }

  @Override
  public Stepper stepper(boolean continuing) {
    Predictor predictor = continuing ? model.continuingPredictor() : model.predictor();
    return (row, predictions) -> predictions[0] = predictor.next(row[0]);
  }
}
