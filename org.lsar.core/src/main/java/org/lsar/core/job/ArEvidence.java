package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.ar.ArFit;
import org.lsar.core.ar.OrderPath;
import org.lsar.core.table.Column;
import org.lsar.core.table.TableRows;

/** The partial autocorrelation and the criteria of each order. */
final class ArEvidence implements Evidence<ArFit> {
  @Override
  public void describe(Layout layout) {
    layout.with(
        Output.ORDER_PATH,
        Column.integer("Order"),
        Column.number("PACF"),
        Column.number("PACF band"),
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
}
