package org.lsar.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ScatterPanels;
import org.lsar.core.chart.SeriesPanels;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TableRows;
import org.lsar.core.work.Text;

/**
 * Predicts each row of a table from the rows before it. It gives {@link Output#APPENDED}, with a
 * prediction and a residual for each column on the original scale, and {@link Output#SUMMARY}.
 */
public final class PredictorJob implements ModelJob {
  /** What the first rows are predicted from. */
  public enum Start {
    /** From the training data if the time column shows that the rows follow them; else afresh. */
    AUTOMATIC,
    /** From nothing: the first rows serve as history and get no prediction. */
    FRESH,
    /** From the training data, which the rows follow directly. */
    CONTINUE
  }

  private final Start start;

  /** A job that starts as given. */
  public PredictorJob(Start start) {
    this.start = start;
  }

  @Override
  public Map<Output, List<Column>> columns(ModelSpec models, @Nullable InputSpec input) {
    Requirements.timeSeries(models);
    return layout(Requirements.newData(models, input)).columns();
  }

  private static Layout layout(InputSpec input) {
    Layout layout = new Layout("Predictions of " + Cells.subject(input.values()), input.group());
    for (String name : input.values()) {
      layout.with(Output.APPENDED, Cells.about("Prediction", name), Cells.about("Residual", name));
    }
    return layout.with(
        Output.SUMMARY,
        Column.count("Rows"),
        Column.count("Predicted rows"),
        Column.flag("Continues training data"));
  }

  @Override
  public Result run(ModelSet models, @Nullable Input input, Monitor monitor) {
    Requirements.timeSeries(models.spec());
    Input data = Requirements.newData(models, input);
    return Batch.runEvenIfEmpty(
        layout(data.spec()),
        data,
        (group, part) -> predict(models.modelFor(group.name()), group, part),
        monitor);
  }

  private Findings predict(GroupModel model, Group group, Monitor monitor) {
    Dynamics dynamics = Dynamics.of(model);
    Findings findings = new Findings().warn(group.matchTime(model));
    long steps = stepsAfterHistory(model, dynamics, group, findings);
    Predictions predictions = Predictions.of(dynamics, group, steps, monitor);
    if (predictions.rows() == 0 && group.size() > 0) {
      findings.warn(
          List.of(
              "No row has a prediction, since the model first needs "
                  + Text.count(dynamics.memory(), "value")
                  + " in a row. Supply more rows, or continue from the training data."));
    }
    if (steps == 0 && !group.startsWithTrainingDataOf(model)) {
      findings.warn(dynamics.startWarnings(group.size(), monitor));
    }
    List<Values> appended = new ArrayList<>();
    for (int column = 0; column < predictions.columns().size(); column++) {
      Values predicted = predictions.columns().get(column);
      appended.addAll(List.of(predicted, Derived.difference(group.values(column), predicted)));
    }
    return findings
        .appended(appended)
        .summary(TableRows.cells(group.size(), predictions.rows(), steps > 0))
        .drawing((chart, part) -> draw(group, predictions, chart, part));
  }

  private static void draw(Group group, Predictions predictions, Chart chart, Monitor monitor) {
    chart.fact("Rows", (double) group.size()).fact("Predicted rows", (double) predictions.rows());
    for (int column = 0; column < predictions.columns().size(); column++) {
      String name = group.spec().values().get(column);
      Values actual = group.values(column);
      Values predicted = predictions.columns().get(column);
      chart
          .add(SeriesPanels.predictions(name, group.axis(), actual, predicted, monitor))
          .add(
              SeriesPanels.residuals(
                  name, group.axis(), Derived.difference(actual, predicted), monitor))
          .add(ScatterPanels.agreement(name, actual, predicted, monitor));
    }
  }

  private long stepsAfterHistory(
      GroupModel model, Dynamics dynamics, Group group, Findings findings) {
    if (start == Start.FRESH) {
      return 0;
    }
    OptionalLong byTime = group.stepsAfter(model, dynamics.trailingMissing());
    if (start == Start.AUTOMATIC || byTime.orElse(0) > 0) {
      return byTime.orElse(0);
    }
    if (byTime.isPresent()) {
      findings.warn(
          List.of(
              "The time column shows that the rows do not directly follow the training data, so"
                  + " the first predictions may be far off. Start afresh instead."));
    }
    return dynamics.trailingMissing() + 1;
  }
}
