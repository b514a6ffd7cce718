package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.OrderPanels;
import org.lsar.core.lsar.LsarFit;
import org.lsar.core.table.Column;
import org.lsar.core.table.TableRows;

/** The sampled partial autocorrelations, and the size of the sample. */
final class LsarEvidence implements Evidence<LsarFit> {
  @Override
  public void describe(Layout layout) {
    layout
        .with(Output.SUMMARY, Column.count("Sample size"), Column.flag("Used all rows"))
        .with(Output.ORDER_PATH, Column.integer("Order"))
        .with(Output.ORDER_PATH, Cells.PACF)
        .with(Output.ORDER_PATH, Column.flag("Chosen"));
  }

  @Override
  public List<@Nullable Object> report(LsarFit fit, Findings findings) {
    findings.detail(fit).table(Output.ORDER_PATH, () -> rows(fit));
    return TableRows.cells(fit.sampleSize(), fit.usedAllRows());
  }

  private static TableRows rows(LsarFit fit) {
    double[] pacf = fit.partials().values();
    double[] bands = fit.partials().bands();
    int chosen = fit.model().order();
    return new TableRows(
        pacf.length + 1,
        order ->
            TableRows.cells(
                order, Cells.atLag(pacf, order), Cells.atLag(bands, order), order == chosen));
  }

  @Override
  public void draw(LsarFit fit, String column, Chart chart, Monitor monitor) {
    chart
        .fact("Order", fit.model().order())
        .fact("Sample size", (double) fit.sampleSize())
        .add(OrderPanels.pacf(fit.partials(), fit.model().order()))
        .add(Evidence.arCoefficients(fit));
  }
}
