package org.lsar.core.job.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.arma.Candidate;
import org.lsar.core.arma.DurbinFit;
import org.lsar.core.chart.ArmaPanels;
import org.lsar.core.chart.Chart;
import org.lsar.core.model.Model;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** The long order, and the pairs of orders that the search compared, best first. */
public final class ArmaReport extends ModelReport<DurbinFit> {

  @Override
  void describeChoice(TableLayout layout) {
    layout
        .with(Output.SUMMARY, Column.flag("Invertible"), Column.integer("Long order"))
        .with(
            Output.ORDER_PATH,
            Column.integer("AR order"),
            Column.integer("MA order"),
            Column.number("BIC"),
            Column.flag("Chosen"));
  }

  @Override
  List<@Nullable Object> reportChoice(DurbinFit fit, GroupReport report) {
    Model model = fit.model();
    List<Candidate> candidates = fit.candidates();
    report.table(
        Output.ORDER_PATH,
        () -> new TableRows(candidates.size(), index -> row(candidates.get(index), model)));
    return TableRows.cells(model.isInvertible(), fit.longOrder().order());
  }

  private static List<@Nullable Object> row(Candidate pair, Model model) {
    boolean chosen = pair.order() == model.order() && pair.maOrder() == model.maOrder();
    return TableRows.cells(pair.order(), pair.maOrder(), pair.bic(), chosen);
  }

  @Override
  void drawChoice(DurbinFit fit, String column, Chart chart, Monitor monitor) {
    chart
        .fact("AR order", fit.model().order())
        .fact("MA order", fit.model().maOrder())
        .fact("Long order", fit.longOrder().order())
        .add(ArmaPanels.of(fit, monitor));
  }
}
