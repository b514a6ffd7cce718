package org.lsar.core.job;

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
import org.lsar.core.table.TableRows;

/** The partial autocorrelation and the criteria of each order. */
final class ArEvidence implements Evidence<ArFit> {
  @Override
  public void describe(Layout layout) {
    layout
        .with(Output.ORDER_PATH, Column.integer("Order"))
        .with(Output.ORDER_PATH, Cells.PACF)
        .with(
            Output.ORDER_PATH,
            Column.number("Residual variance"),
            Column.number("AIC"),
            Column.number("BIC"),
            Column.flag("Chosen"));
  }

  @Override
  public List<@Nullable Object> report(ArFit fit, Findings findings) {
    OrderPath path = fit.path();
    int chosen = fit.model().order();
    findings.table(Output.ORDER_PATH, () -> rows(path, chosen));
    return List.of();
  }

  private static boolean isLeast(double[] scores, int order) {
    return Arrays.stream(scores).allMatch(score -> score >= scores[order]);
  }

  private static TableRows rows(OrderPath path, int chosen) {
    double[] pacf = path.partials().values();
    double[] bands = path.partials().bands();
    double[] sigma2 = path.sigma2();
    double[] aic = path.aic();
    double[] bic = path.bic();
    return new TableRows(
        sigma2.length,
        order ->
            TableRows.cells(
                order,
                Cells.atLag(pacf, order),
                Cells.atLag(bands, order),
                sigma2[order],
                aic[order],
                bic[order],
                order == chosen));
  }

  @Override
  public void draw(ArFit fit, String column, Chart chart, Monitor monitor) {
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
    chart.add(Evidence.arCoefficients(fit));
  }
}
