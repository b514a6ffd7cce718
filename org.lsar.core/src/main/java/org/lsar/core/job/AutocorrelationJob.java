package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.lsar.core.Monitor;
import org.lsar.core.chart.OrderPanels;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.model.Partials;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.pacf.Correlogram;
import org.lsar.core.series.Preparation;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * The ACF and PACF of one column for each group. It gives {@link Output#CORRELATIONS}, from lag 1,
 * and {@link Output#SUMMARY}. A group's detail is its {@link Correlogram}.
 */
public final class AutocorrelationJob implements Job {
  private final Autocorrelation autocorrelation;
  private final Preparation preparation;

  /** A job with these options. */
  public AutocorrelationJob(Autocorrelation autocorrelation, Preparation preparation) {
    this.autocorrelation = autocorrelation;
    this.preparation = preparation;
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private static TableLayout layout(InputSpec input) {
    Requirements.oneColumn(input);
    return new TableLayout("Autocorrelation of " + input.values().get(0), input)
        .with(Output.CORRELATIONS, Column.integer("Lag"))
        .with(Output.CORRELATIONS, CommonColumns.ACF)
        .with(Output.CORRELATIONS, CommonColumns.PACF)
        .with(Output.CORRELATIONS, Column.flag("PACF significant"))
        .with(
            Output.SUMMARY,
            CommonColumns.OBSERVATIONS,
            Column.integer("Maximum lag"),
            Column.integer("Suggested order"));
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    return Batch.run(layout(input.spec()), input, this::correlate, monitor);
  }

  private GroupReport correlate(Group group, Monitor monitor) {
    Correlogram result = autocorrelation.compute(group.series(0, preparation), monitor);
    Partials partials = result.partials();
    return new GroupReport()
        .warn(result.warnings())
        .detail(result)
        .summary(
            TableRows.cells(result.observations(), partials.maxLag(), partials.suggestedOrder()))
        .table(Output.CORRELATIONS, () -> rows(result))
        .drawing(
            (chart, part) ->
                chart
                    .fact("Observations", (double) result.observations())
                    .fact("Suggested order", partials.suggestedOrder())
                    .add(OrderPanels.acf(result.acf(), result.acfBands()))
                    .add(OrderPanels.pacf(partials)));
  }

  private static TableRows rows(Correlogram result) {
    double[] acf = result.acf();
    double[] acfBands = result.acfBands();
    double[] pacf = result.partials().values();
    double[] bands = result.partials().bands();
    return new TableRows(
        pacf.length,
        i ->
            TableRows.cells(
                i + 1,
                acf[i + 1],
                acfBands[i + 1],
                pacf[i],
                bands[i],
                Math.abs(pacf[i]) > bands[i]));
  }
}
