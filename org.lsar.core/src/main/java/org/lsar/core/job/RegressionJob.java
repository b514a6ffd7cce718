package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ModelPanels;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.regression.Coefficient;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.RegressionFit;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.StoredRegression;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/**
 * Regresses the last column of values on the others, for each group. It gives {@link
 * Output#SUMMARY} and {@link Output#COEFFICIENTS}. A group's detail is its {@link RegressionFit}.
 */
public final class RegressionJob implements FittingJob {
  private static final double USUAL_LEVEL = 0.95;

  private final Regression regression;
  private final double level;

  /** A job whose confidence intervals cover 95%. */
  public RegressionJob(Regression regression) {
    this(regression, USUAL_LEVEL);
  }

  /** A job whose confidence intervals cover a {@code level} such as 0.9. */
  public RegressionJob(Regression regression, double level) {
    this.regression = regression;
    this.level = Limits.requireFraction("confidence level", level);
  }

  @Override
  public ModelSpec modelSpec(InputSpec input) {
    if (input.values().size() < 2) {
      throw new BadInputException(
          "A regression needs a feature column besides its target. Select one.");
    }
    if (input.time() != null) {
      throw new BadInputException("A regression uses no time column. Leave it out.");
    }
    return new ModelSpec(Method.REGRESSION, input);
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(modelSpec(input)).columns();
  }

  private static TableLayout layout(ModelSpec spec) {
    List<String> names = spec.input().values();
    return new TableLayout("Regression of " + names.get(names.size() - 1), spec.input())
        .with(
            Output.SUMMARY,
            Column.text("Estimator"),
            CommonColumns.OBSERVATIONS,
            Column.count("Sample size"),
            Column.integer("Rank"),
            Column.number("Residual standard deviation"),
            Column.number("R squared"))
        .with(Output.COEFFICIENTS, Column.text("Term"))
        .with(Output.COEFFICIENTS, CommonColumns.ESTIMATE)
        .with(
            Output.COEFFICIENTS,
            Column.number("Lower bound"),
            Column.number("Upper bound"),
            Column.number("p-value"));
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    ModelSpec spec = modelSpec(input.spec());
    List<String> features = spec.newData().values();
    return Batch.fit(
        layout(spec), spec, input, (group, part) -> fit(features, group, part), monitor);
  }

  private GroupReport fit(List<String> features, Group group, Monitor monitor) {
    int target = features.size();
    RegressionFit fit =
        regression.fit(
            group.features(features),
            group.spec().values().get(target),
            group.values(target),
            monitor);
    return new GroupReport()
        .warn(fit.warnings())
        .detail(fit)
        .detail(new GroupModel(new StoredRegression(fit.model()), null, group.key()))
        .summary(
            TableRows.cells(
                fit.estimator().name(),
                fit.observations(),
                fit.sampleSize(),
                fit.rank(),
                fit.residualStandardDeviation(),
                fit.rSquared()))
        .table(Output.COEFFICIENTS, () -> rows(fit.coefficients(level)))
        .drawing((chart, part) -> draw(fit, chart));
  }

  private void draw(RegressionFit fit, Chart chart) {
    List<String> names = fit.model().features();
    List<Coefficient> all = fit.coefficients(level);
    List<Coefficient> terms = all.subList(all.size() - names.size(), all.size());
    chart
        .fact("Estimator", fit.estimator().name())
        .fact("Observations", (double) fit.observations())
        .fact("Sample size", (double) fit.sampleSize())
        .fact("R squared", fit.rSquared())
        .fact("Intercept", all.size() > names.size() ? fit.model().intercept() : Double.NaN)
        .add(
            ModelPanels.intervals(
                names,
                fit.model().coefficients(),
                terms.stream().mapToDouble(Coefficient::lower).toArray(),
                terms.stream().mapToDouble(Coefficient::upper).toArray(),
                level));
  }

  private static TableRows rows(List<Coefficient> terms) {
    return new TableRows(
        terms.size(),
        index -> {
          Coefficient term = terms.get(index);
          return TableRows.cells(
              term.name(),
              term.estimate(),
              term.standardError(),
              term.lower(),
              term.upper(),
              term.pValue());
        });
  }
}
