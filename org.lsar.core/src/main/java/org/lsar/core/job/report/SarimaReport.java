package org.lsar.core.job.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.Rows;
import org.lsar.core.chart.SarimaPanels;
import org.lsar.core.sarima.SarimaFit;
import org.lsar.core.table.Column;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;

/** The orders, the coefficients, and the models that the search compared, the chosen one first. */
public final class SarimaReport implements FitReport<SarimaFit> {
  private record Term(String name, @Nullable Integer lag, double coefficient) {
    String label() {
      return lag == null ? name : name + ", lag " + lag;
    }
  }

  @Override
  public void describe(TableLayout layout) {
    layout
        .with(
            Output.SUMMARY,
            Column.text("Model"),
            CommonColumns.OBSERVATIONS,
            Column.integer("Period"),
            Column.integer("AR order"),
            Column.integer("Differences"),
            Column.integer("MA order"),
            Column.integer("Seasonal AR order"),
            Column.integer("Seasonal differences"),
            Column.integer("Seasonal MA order"),
            Column.number("Mean"),
            Column.number("Residual variance"),
            Column.number("Log-likelihood"),
            Column.number("AICc"))
        .with(Output.COEFFICIENTS, CommonColumns.TERM)
        .with(Output.COEFFICIENTS, CommonColumns.ESTIMATE)
        .with(
            Output.ORDER_PATH, Column.text("Model"), Column.number("AICc"), Column.flag("Chosen"));
  }

  @Override
  public Supplier<List<@Nullable Object>> report(SarimaFit fit, GroupReport report) {
    report
        .detail(fit)
        .table(Output.COEFFICIENTS, () -> coefficients(fit))
        .table(Output.ORDER_PATH, () -> new TableRows(fit.trials().size(), i -> trial(fit, i)));
    return () ->
        TableRows.cells(
            fit.name(),
            fit.counts().observations(),
            fit.period(),
            fit.ar().length,
            fit.differences(),
            fit.ma().length,
            fit.seasonalAr().length,
            fit.seasonalDifferences(),
            fit.seasonalMa().length,
            fit.mean(),
            fit.sigma2(),
            fit.logLikelihood(),
            fit.aicc());
  }

  private static List<@Nullable Object> trial(SarimaFit fit, int index) {
    SarimaFit.Trial trial = fit.trials().get(index);
    return TableRows.cells(
        trial.name(), Double.isFinite(trial.aicc()) ? trial.aicc() : Double.NaN, index == 0);
  }

  private static TableRows coefficients(SarimaFit fit) {
    List<Term> terms = terms(fit);
    double[] errors = fit.standardErrors();
    return new TableRows(
        terms.size(),
        i ->
            TableRows.cells(
                terms.get(i).name(), terms.get(i).lag(), terms.get(i).coefficient(), errors[i]));
  }

  /** The coefficients in the order of their standard errors. */
  private static List<Term> terms(SarimaFit fit) {
    List<Term> terms = new ArrayList<>();
    terms.addAll(lags("AR", fit.ar(), 1));
    terms.addAll(lags("MA", fit.ma(), 1));
    terms.addAll(lags("Seasonal AR", fit.seasonalAr(), fit.period()));
    terms.addAll(lags("Seasonal MA", fit.seasonalMa(), fit.period()));
    if (fit.hasMean()) {
      boolean drift = fit.differences() + fit.seasonalDifferences() > 0;
      terms.add(new Term(drift ? "Drift" : "Mean", null, fit.mean()));
    }
    double[] slopes = fit.regressors();
    for (int j = 0; j < slopes.length; j++) {
      terms.add(new Term(fit.regressorNames().get(j), null, slopes[j]));
    }
    return terms;
  }

  private static List<Term> lags(String name, double[] coefficients, int step) {
    return IntStream.range(0, coefficients.length)
        .mapToObj(i -> new Term(name, (i + 1) * step, coefficients[i]))
        .toList();
  }

  @Override
  public void draw(SarimaFit fit, String column, Rows rows, Chart chart, Monitor monitor) {
    chart
        .fact("Model", fit.name())
        .fact("Observations", (double) fit.counts().observations())
        .fact("Residual variance", fit.sigma2())
        .fact("AICc", fit.aicc());
    List<Term> terms = terms(fit);
    chart.add(
        SarimaPanels.of(
            fit,
            terms.stream().map(Term::label).toList(),
            terms.stream().mapToDouble(Term::coefficient).toArray()));
  }
}
