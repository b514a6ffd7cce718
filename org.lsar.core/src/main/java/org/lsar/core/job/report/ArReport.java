package org.lsar.core.job.report;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.ar.ArFit;
import org.lsar.core.ar.OrderPath;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.OrderPanels;
import org.lsar.core.chart.Panel;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** The partial autocorrelation and the criteria of each order. */
public final class ArReport extends ModelReport<ArFit> {

  @Override
  void describeChoice(TableLayout layout) {
    layout
        .with(Output.ORDER_PATH, CommonColumns.ORDER)
        .with(
            Output.ORDER_PATH,
            Column.number("Residual variance"),
            Column.number("AIC"),
            Column.number("BIC"),
            Column.flag("Chosen"));
  }

  @Override
  List<@Nullable Object> reportChoice(ArFit fit, GroupReport report) {
    OrderPath path = fit.path();
    int chosen = fit.model().order();
    report.table(Output.ORDER_PATH, () -> rows(path, chosen));
    return List.of();
  }

  private static boolean isLeast(double[] scores, int order) {
    return Arrays.stream(scores).allMatch(score -> score >= scores[order]);
  }

  private static TableRows rows(OrderPath path, int chosen) {

    double[] sigma2 = path.sigma2();
    double[] aic = path.aic();
    double[] bic = path.bic();
    return CommonColumns.orderPath(
        path.partials(),
        order -> TableRows.cells(sigma2[order], aic[order], bic[order], order == chosen));
  }

  @Override
  void drawChoice(ArFit fit, String column, Chart chart, Monitor monitor) {
    int order = fit.model().order();
    OrderPath path = fit.path();
    chart.fact("Order", order);
    if (path.maxOrder() > 0) {
      // The panel that explains the order comes first.
      boolean byAic = isLeast(path.aic(), order) && !isLeast(path.bic(), order);
      Panel partials = OrderPanels.pacf(path.partials(), order);
      Panel scores =
          OrderPanels.criterion(byAic ? "AIC" : "BIC", byAic ? path.aic() : path.bic(), order);
      chart.add(
          path.partials().suggestedOrder() == order
              ? List.of(partials, scores)
              : List.of(scores, partials));
    }
    chart.add(arCoefficients(fit));
  }
}
