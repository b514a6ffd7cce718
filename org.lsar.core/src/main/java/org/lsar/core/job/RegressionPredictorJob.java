package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.SeriesPanels;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.regression.RegressionModel;
import org.lsar.core.series.Values;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.StoredRegression;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * Predicts the target of each row from its features. It gives {@link Output#APPENDED} and {@link
 * Output#SUMMARY}.
 */
public final class RegressionPredictorJob implements ModelJob {
  /** The job has no options. */
  public RegressionPredictorJob() {}

  @Override
  public Map<Output, List<Column>> columns(ModelSpec models, @Nullable InputSpec input) {
    return layout(models, input).columns();
  }

  private static TableLayout layout(ModelSpec models, @Nullable InputSpec input) {
    if (models.kind() != ModelKind.REGRESSION) {
      throw new BadInputException(
          "This is the model of a time series, not a regression. Use it in the forecaster or the"
              + " predictor, or supply a regression model.");
    }
    List<String> names = models.input().values();
    String target = names.get(names.size() - 1);
    return new TableLayout("Predictions of " + target, Requirements.newData(models, input))
        .with(Output.APPENDED, CommonColumns.about("Prediction", target))
        .with(Output.SUMMARY, Column.count("Rows"), Column.count("Predicted rows"));
  }

  @Override
  public Result run(ModelSet models, @Nullable Input input, Monitor monitor) {
    return Batch.runEvenIfEmpty(
        layout(models.spec(), input == null ? null : input.spec()),
        models,
        Objects.requireNonNull(input),
        RegressionPredictorJob::predict,
        monitor);
  }

  private static GroupReport predict(GroupModel stored, Group group, Monitor monitor) {
    RegressionModel model = ((StoredRegression) stored.model()).model();
    Values predicted = model.predict(group.features(model.features()), monitor.part(0, 0.5));
    long count = Scan.count(predicted, value -> !Double.isNaN(value), monitor.part(0.5, 1));
    GroupReport report = new GroupReport();
    if (count < group.size()) {
      report.warn(
          List.of(
              "Left "
                  + Text.count(group.size() - count, "row")
                  + " with a missing feature without a prediction."));
    }
    return report
        .appended(List.of(predicted))
        .summary(TableRows.cells(group.size(), count))
        .drawing(
            (chart, part) ->
                chart
                    .fact("Predicted rows", (double) count)
                    .add(
                        SeriesPanels.series(
                            "Predicted " + model.target(), group.axis(), predicted, part)));
  }
}
