package org.lsar.core.job.report;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ModelPanels;
import org.lsar.core.chart.Panel;
import org.lsar.core.chart.Rows;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Model;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** What all learners of one ARIMA {@link Model} report. Each adds why it chose its order. */
abstract class ModelReport<F extends Fit> implements FitReport<F> {

  /** Adds the method's own tables, and its own columns of the summary. */
  abstract void describeChoice(TableLayout layout);

  /** Adds the rows of those tables, and returns the cells of those columns. */
  abstract List<@Nullable Object> reportChoice(F fit, GroupReport report);

  /** Adds the method's own facts and panels. */
  abstract void drawChoice(F fit, String column, Chart chart, Monitor monitor);

  @Override
  public final void describe(TableLayout layout) {
    describeChoice(
        layout
            .with(
                Output.SUMMARY,
                CommonColumns.OBSERVATIONS,
                Column.integer("AR order"),
                Column.integer("MA order"),
                Column.flag("Stationary"))
            .with(Output.SUMMARY, CommonColumns.QUALITY)
            .with(Output.COEFFICIENTS, CommonColumns.TERM)
            .with(Output.COEFFICIENTS, CommonColumns.ESTIMATE));
  }

  @Override
  public final Supplier<List<@Nullable Object>> report(F fit, GroupReport report) {
    Estimate estimate = fit.estimate();
    report.detail(estimate).table(Output.COEFFICIENTS, () -> coefficients(estimate));
    List<@Nullable Object> choice = reportChoice(fit, report);
    return () -> TableRows.join(summary(estimate), choice);
  }

  private static List<@Nullable Object> summary(Estimate estimate) {
    Model model = estimate.model();
    return TableRows.join(
        TableRows.cells(
            estimate.counts().observations(), model.order(), model.maOrder(), model.isStationary()),
        CommonColumns.quality(estimate));
  }

  private static TableRows coefficients(Estimate estimate) {
    TableRows terms = CommonColumns.terms(estimate.model());
    double[] errors = estimate.standardErrors();
    return new TableRows(
        terms.count(),
        term -> TableRows.join(terms.row().apply(term), TableRows.cells(errors[term])));
  }

  @Override
  public final void draw(F fit, String column, Rows rows, Chart chart, Monitor monitor) {
    drawChoice(fit, column, chart, monitor);
    chart
        .fact("Observations", (double) fit.counts().observations())
        .fact("Mean", fit.model().mean())
        .fact("Residual variance", fit.model().sigma2());
  }

  /** The panel of the AR coefficients, unless there are none. */
  static List<Panel> arCoefficients(Fit fit) {
    double[] ar = fit.model().ar();
    return ar.length == 0 ? List.of() : List.of(ModelPanels.lagCoefficients("AR coefficients", ar));
  }
}
