package org.lsar.core.job.report;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.OrderPanels;
import org.lsar.core.rollage.RollageFit;
import org.lsar.core.rollage.RollingAverages;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** How far the rolling averages of each order leave their bands. */
public final class RollageReport extends ModelReport<RollageFit> {

  @Override
  void describeChoice(TableLayout layout) {
    layout.with(
        Output.ORDER_PATH,
        Column.integer("Order"),
        Column.integer("Rolling averages"),
        Column.integer("Averages outside band"),
        Column.number("Largest ratio to band"),
        Column.flag("Chosen"));
  }

  @Override
  List<@Nullable Object> reportChoice(RollageFit fit, GroupReport report) {
    // The averages take room in the square of the order, so no group keeps them.
    RollingAverages averages = fit.rollingAverages();
    int last = averages.maxOrder();
    int chosen = fit.model().order();
    int[] outside = IntStream.rangeClosed(0, last).map(averages::outside).toArray();
    double[] ratios = IntStream.range(0, last).mapToDouble(averages::largestRatio).toArray();
    report.table(
        Output.ORDER_PATH,
        () ->
            new TableRows(
                last + 1,
                order ->
                    TableRows.cells(
                        order,
                        last - order,
                        outside[order],
                        order < last ? ratios[order] : Double.NaN,
                        order == chosen)));
    return List.of();
  }

  @Override
  void drawChoice(RollageFit fit, String column, Chart chart, Monitor monitor) {
    int order = fit.model().order();
    chart
        .fact("Order", order)
        .add(OrderPanels.rollage(fit.rollingAverages(), order, monitor))
        .add(arCoefficients(fit));
  }
}
