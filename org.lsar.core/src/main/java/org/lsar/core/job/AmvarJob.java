package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.amvar.AmvarFit;
import org.lsar.core.amvar.AmvarModel;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.report.AmarReport;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.store.StoredVector;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * Fits a joint multiscale model to the columns, for each group. It gives {@link Output#SUMMARY},
 * with a row for each column, and {@link Output#SCALES}. A group's detail is its {@link AmvarFit}.
 */
public final class AmvarJob implements FittingJob {
  private final Amvar amvar;
  private final Preparation preparation;
  private final @Nullable Recipe recipe;

  /** A job that prepares every column alike. Its models do not know its settings. */
  public AmvarJob(Amvar amvar, Preparation preparation) {
    this(amvar, preparation, null);
  }

  AmvarJob(Amvar amvar, Preparation preparation, @Nullable Recipe recipe) {
    this.amvar = amvar;
    this.preparation = preparation;
    this.recipe = recipe;
  }

  @Override
  public ModelSpec modelSpec(InputSpec input) {
    Limits.requireRange("number of columns", input.values().size(), 1, Amvar.MAX_COLUMNS);
    return new ModelSpec(Method.AMVAR, input, recipe == null ? null : recipe.options());
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(modelSpec(input).input()).columns();
  }

  private static TableLayout layout(InputSpec input) {
    return new TableLayout("AMVAR model of " + CommonColumns.subject(input.values()), input)
        .with(
            Output.SUMMARY,
            Column.text("Column"),
            CommonColumns.OBSERVATIONS,
            Column.text("Scales"),
            Column.text("Own scales"),
            Column.flag("Stationary"))
        .with(Output.SUMMARY, CommonColumns.QUALITY)
        .with(Output.SCALES, Column.integer("Scale"), Column.text("Target"), Column.text("Source"))
        .with(Output.SCALES, CommonColumns.ESTIMATE);
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    ModelSpec spec = modelSpec(input.spec());
    return Batch.fit(layout(input.spec()), spec, input, this::fit, monitor);
  }

  private GroupReport fit(Group group, Monitor monitor) {
    List<String> names = group.spec().values();
    AmvarFit fit = amvar.fit(names, group.allSeries(preparation), monitor);
    SeriesEnd end = group.end(fit.counts().trailingMissing());
    return new GroupReport()
        .warn(fit.warnings())
        .detail(fit)
        .detail(new GroupModel(new StoredVector(fit.model(), fit.counts()), end, group.key()))
        .table(Output.SUMMARY, () -> summary(fit))
        .table(Output.SCALES, () -> scales(names, fit))
        .drawing(
            (chart, part) -> {
              chart
                  .fact("Scales", CommonColumns.list(fit.model().scales()))
                  .fact("Observations", (double) fit.counts().observations());
              for (int column = 0; column < names.size(); column++) {
                chart.add(AmarReport.steps(names.get(column), fit.columnFits().get(column)));
              }
            });
  }

  private static TableRows summary(AmvarFit fit) {
    AmvarModel model = fit.model();
    double[][] covariance = model.covariance();
    return new TableRows(
        covariance.length,
        index -> {
          AmvarModel.Column column = model.columns().get(index);
          return TableRows.join(
              TableRows.cells(
                  column.name(),
                  fit.counts().observations(),
                  CommonColumns.list(model.scales()),
                  CommonColumns.list(fit.columnFits().get(index).scales()),
                  fit.isStationary()),
              CommonColumns.quality(
                  column.mean(), covariance[index][index], fit.counts(), column.preparation()));
        });
  }

  private static TableRows scales(List<String> names, AmvarFit fit) {
    int[] scales = fit.model().scales();
    double[][][] alpha = fit.model().alpha();
    double[][][] errors = fit.standardErrors();
    int width = names.size();
    return new TableRows(
        scales.length * width * width,
        row -> {
          int k = row / (width * width);
          int target = row / width % width;
          int source = row % width;
          return TableRows.cells(
              scales[k],
              names.get(target),
              names.get(source),
              alpha[k][target][source],
              errors[k][target][source]);
        });
  }
}
