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
import org.lsar.core.internal.estimate.OneStep;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.prepare.Views;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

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
    return layout(models, Requirements.newData(models, input)).columns();
  }

  private static TableLayout layout(ModelSpec models, InputSpec input) {
    TableLayout layout =
        new TableLayout("Predictions of " + CommonColumns.subject(input.values()), input);
    if (models.isByColumn()) {
      layout.byColumn();
    }
    for (String name : input.values()) {
      layout.with(
          Output.APPENDED,
          CommonColumns.about("Prediction", name),
          CommonColumns.about("Residual", name));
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
        layout(models.spec(), data.spec()), models, data, this::predict, monitor);
  }

  private GroupReport predict(GroupModel model, Group group, Monitor monitor) {
    Forecaster forecaster = model.forecaster();
    GroupReport report = new GroupReport().warn(group.matchTime(model));
    long steps = stepsAfterHistory(model, group, report);
    List<SpooledColumn> writers =
        group.allValues().stream().map(each -> group.newColumn()).toList();

    OneStep.run(
        forecaster,
        group.allSeries(forecaster.preparations().get(0)),
        steps,
        monitor,
        (row, series, value, prediction, innovation) -> writers.get(series).add(prediction));
    List<Values> predictions = List.copyOf(writers);
    long predictedRows =
        Scan.count(group.atTableRows(predictions.get(0)), Scan::isPresent, monitor.silent());
    if (predictedRows == 0 && group.size() > 0) {
      report.warn(
          List.of(
              "No row has a prediction, since the model first needs "
                  + Text.count(forecaster.memory(), "value")
                  + " in a row. Supply more rows, or continue from the training data."));
    }
    if (steps == 0 && !group.startsWithTrainingDataOf(model)) {
      report.warn(OneStep.startWarnings(forecaster, group.size()));
    }
    List<Values> appended = new ArrayList<>();
    for (int column = 0; column < predictions.size(); column++) {
      Values predicted = predictions.get(column);
      appended.addAll(List.of(predicted, Views.difference(group.values(column), predicted)));
    }
    return report
        .appended(appended)
        .summary(TableRows.cells(group.tableRows(), predictedRows, steps > 0))
        .drawing((chart, part) -> draw(group, predictions, predictedRows, chart, part));
  }

  private static void draw(
      Group group, List<Values> predictions, long rows, Chart chart, Monitor monitor) {
    chart.fact("Rows", (double) group.tableRows()).fact("Predicted rows", (double) rows);
    for (int column = 0; column < predictions.size(); column++) {
      String name = group.spec().values().get(column);
      Values actual = group.values(column);
      Values predicted = predictions.get(column);
      chart
          .add(SeriesPanels.predictions(name, group.axis(), actual, predicted, monitor))
          .add(
              SeriesPanels.residuals(
                  name, group.axis(), Views.difference(actual, predicted), monitor))
          .add(ScatterPanels.agreement(name, actual, predicted, monitor));
    }
  }

  private long stepsAfterHistory(GroupModel model, Group group, GroupReport report) {
    if (start == Start.FRESH) {
      return 0;
    }
    OptionalLong byTime = group.stepsAfter(model);
    if (start == Start.AUTOMATIC || byTime.orElse(0) > 0) {
      return byTime.orElse(0);
    }
    if (byTime.isPresent()) {
      report.warn(
          List.of(
              "The time column shows that the rows do not directly follow the training data, so"
                  + " the first predictions may be far off. Start afresh instead."));
    }
    return model.trailingMissing() + 1;
  }
}
