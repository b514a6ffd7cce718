package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.arma.Durbin;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Learner;
import org.lsar.core.model.Model;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.store.StoredSeries;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TableRows;

/**
 * Fits a model to one column for each group. It gives {@link Output#SUMMARY}, {@link
 * Output#COEFFICIENTS} and either {@link Output#ORDER_PATH} or, for AMAR, {@link Output#SCALES}. A
 * group's details are its {@link Estimate} and, for LSAR and AMAR, its {@link Fit}.
 */
public final class LearnerJob implements FittingJob {
  /** A learner with the report on its own type of fit. */
  private record Recipe<F extends Fit>(Method method, Learner<F> learner, Evidence<F> evidence) {}

  private final Recipe<?> recipe;
  private final Preparation preparation;

  private LearnerJob(Recipe<?> recipe, Preparation preparation) {
    this.recipe = recipe;
    this.preparation = preparation;
  }

  /** The exact autoregression. */
  public static LearnerJob ar(Ar learner, Preparation preparation) {
    return new LearnerJob(new Recipe<>(Method.AR, learner, new ArEvidence()), preparation);
  }

  /** The autoregression on rows that are sampled by their leverage. */
  public static LearnerJob lsar(Lsar learner, Preparation preparation) {
    return new LearnerJob(new Recipe<>(Method.LSAR, learner, new LsarEvidence()), preparation);
  }

  /** The autoregression whose order rolling averages choose. */
  public static LearnerJob rollage(Rollage learner, Preparation preparation) {
    return new LearnerJob(
        new Recipe<>(Method.ROLLAGE, learner, new RollageEvidence()), preparation);
  }

  /** The ARMA model by Durbin's method. */
  public static LearnerJob arma(Durbin learner, Preparation preparation) {
    return new LearnerJob(new Recipe<>(Method.ARMA, learner, new ArmaEvidence()), preparation);
  }

  /** The multiscale autoregression. */
  public static LearnerJob amar(Amar learner, Preparation preparation) {
    return new LearnerJob(new Recipe<>(Method.AMAR, learner, new AmarEvidence()), preparation);
  }

  @Override
  public ModelSpec modelSpec(InputSpec input) {
    Requirements.oneColumn(input);
    return new ModelSpec(recipe.method(), input);
  }

  @Override
  public Map<Output, List<Column>> columns(InputSpec input) {
    return layout(input).columns();
  }

  private Layout layout(InputSpec input) {
    Requirements.oneColumn(input);
    Layout layout =
        new Layout(recipe.method().label() + " model of " + input.values().get(0), input.group())
            .with(
                Output.SUMMARY,
                Column.text("Method"),
                Cells.OBSERVATIONS,
                Column.integer("AR order"),
                Column.integer("MA order"),
                Column.flag("Stationary"))
            .with(Output.SUMMARY, Cells.QUALITY)
            .with(Output.COEFFICIENTS, Cells.TERM)
            .with(Output.COEFFICIENTS, Cells.ESTIMATE);
    recipe.evidence().describe(layout);
    return layout;
  }

  @Override
  public Result run(Input input, Monitor monitor) {
    return Batch.run(
            layout(input.spec()), input, (group, part) -> fit(recipe, group, part), monitor)
        .withModels(modelSpec(input.spec()));
  }

  private <F extends Fit> Findings fit(Recipe<F> typed, Group group, Monitor monitor) {
    F fit = typed.learner().fit(group.series(0, preparation), monitor);
    Estimate estimate = fit.estimate();
    Model model = estimate.model();
    Estimate.Counts counts = estimate.counts();
    SeriesEnd end = group.end(counts.trailingMissing());
    Findings findings =
        new Findings()
            .warn(estimate.warnings())
            .detail(estimate)
            .detail(new GroupModel(group.name(), new StoredSeries(estimate), end))
            .table(Output.COEFFICIENTS, () -> coefficients(estimate))
            .drawing(
                (chart, part) -> {
                  typed.evidence().draw(fit, group.spec().values().get(0), chart, part);
                  chart
                      .fact("Observations", (double) counts.observations())
                      .fact("Mean", model.mean())
                      .fact("Residual variance", model.sigma2());
                });
    List<@Nullable Object> shared =
        TableRows.join(
            TableRows.cells(
                typed.method().label(),
                counts.observations(),
                model.order(),
                model.maOrder(),
                model.isStationary()),
            Cells.quality(model.mean(), model.sigma2(), counts, preparation));
    return findings.summary(TableRows.join(shared, typed.evidence().report(fit, findings)));
  }

  private static TableRows coefficients(Estimate estimate) {
    TableRows terms = Cells.terms(estimate.model());
    double[] errors = estimate.standardErrors();
    return new TableRows(
        terms.count(),
        term -> TableRows.join(terms.row().apply(term), TableRows.cells(errors[term])));
  }
}
