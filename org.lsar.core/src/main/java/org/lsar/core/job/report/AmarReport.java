package org.lsar.core.job.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.amar.AmarFit;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ModelPanels;
import org.lsar.core.chart.Panel;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** The scales with their coefficients. */
public final class AmarReport extends ModelReport<AmarFit> {

  @Override
  void describeChoice(TableLayout layout) {
    layout
        .with(Output.SUMMARY, Column.text("Scales"), Column.number("Threshold"))
        .with(Output.SCALES, Column.integer("Scale"))
        .with(Output.SCALES, CommonColumns.ESTIMATE);
  }

  @Override
  List<@Nullable Object> reportChoice(AmarFit fit, GroupReport report) {
    int[] scales = fit.scales();
    double[] alpha = fit.alpha();
    double[] errors = fit.alphaStandardErrors();
    report
        .detail(fit)
        .table(
            Output.SCALES,
            () ->
                new TableRows(scales.length, k -> TableRows.cells(scales[k], alpha[k], errors[k])));
    return TableRows.cells(CommonColumns.list(scales), fit.threshold().orElse(Double.NaN));
  }

  @Override
  void drawChoice(AmarFit fit, String column, Chart chart, Monitor monitor) {
    chart.fact("Scales", CommonColumns.list(fit.scales())).add(steps(column, fit));
  }

  public static Panel steps(String column, AmarFit fit) {
    return ModelPanels.steps(column, fit.rawCoefficients(), fit.steps(), fit.scales());
  }
}
