package org.lsar.core.job.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.OrderPanels;
import org.lsar.core.lsar.LsarFit;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** The sampled partial autocorrelations, and the size of the sample. */
public final class LsarReport extends ModelReport<LsarFit> {

  @Override
  void describeChoice(TableLayout layout) {
    layout
        .with(Output.SUMMARY, Column.count("Sample size"), Column.flag("Used all rows"))
        .with(Output.ORDER_PATH, CommonColumns.ORDER)
        .with(Output.ORDER_PATH, Column.flag("Chosen"));
  }

  @Override
  List<@Nullable Object> reportChoice(LsarFit fit, GroupReport report) {
    report
        .detail(fit)
        .table(
            Output.ORDER_PATH,
            () ->
                CommonColumns.orderPath(
                    fit.partials(), order -> TableRows.cells(order == fit.model().order())));
    return TableRows.cells(fit.sampleSize(), fit.usedAllRows());
  }

  @Override
  void drawChoice(LsarFit fit, String column, Chart chart, Monitor monitor) {
    chart
        .fact("Order", fit.model().order())
        .fact("Sample size", (double) fit.sampleSize())
        .add(OrderPanels.pacf(fit.partials(), fit.model().order()))
        .add(arCoefficients(fit));
  }
}
