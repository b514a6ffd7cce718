package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.amar.AmarFit;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ModelPanels;
import org.lsar.core.chart.Panel;
import org.lsar.core.table.Column;
import org.lsar.core.table.TableRows;

/** The scales with their coefficients. */
final class AmarEvidence implements Evidence<AmarFit> {
  @Override
  public void describe(Layout layout) {
    layout
        .with(Output.SUMMARY, Column.text("Scales"), Column.number("Threshold"))
        .with(Output.SCALES, Column.integer("Scale"))
        .with(Output.SCALES, Cells.ESTIMATE);
  }

  @Override
  public List<@Nullable Object> report(AmarFit fit, Findings findings) {
    int[] scales = fit.scales();
    double[] alpha = fit.alpha();
    double[] errors = fit.alphaStandardErrors();
    findings
        .detail(fit)
        .table(
            Output.SCALES,
            () ->
                new TableRows(scales.length, k -> TableRows.cells(scales[k], alpha[k], errors[k])));
    return TableRows.cells(Cells.list(scales), fit.threshold().orElse(Double.NaN));
  }

  @Override
  public void draw(AmarFit fit, String column, Chart chart, Monitor monitor) {
    chart.fact("Scales", Cells.list(fit.scales())).add(steps(column, fit));
  }

  static Panel steps(String column, AmarFit fit) {
    return ModelPanels.steps(column, fit.rawCoefficients(), fit.steps(), fit.scales());
  }
}
