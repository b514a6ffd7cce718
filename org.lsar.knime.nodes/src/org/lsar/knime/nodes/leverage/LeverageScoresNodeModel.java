package org.lsar.knime.nodes.leverage;

import org.lsar.core.job.LeverageJob;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.regression.FeatureLeverage;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.leverage.LeverageScoresNodeParameters.Method;
import org.lsar.knime.nodes.shared.dialog.Regressors;
import org.lsar.knime.nodes.shared.dialog.Samples;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/** Translates the settings of Leverage Scores into its job. */
final class LeverageScoresNodeModel extends JobNodeModel<LeverageScoresNodeParameters> {
  LeverageScoresNodeModel() {
    super(LeverageScoresNodeParameters.class, Output.APPENDED, Output.SUMMARY);
  }

  @Override
  protected Plan plan(LeverageScoresNodeParameters settings, Inputs inputs) {
    if (settings.regressors == Regressors.LAGS) {
      return settings.plan(
          LeverageJob.ofLags(lags(settings), settings.preparation())
              .withThreshold(settings.threshold),
          inputs);
    }
    KnimeTable table = inputs.table(0);
    FeatureLeverage leverage =
        FeatureLeverage.withMethod(settings.scores.method())
            .withIntercept(settings.intercept)
            .withSeed(settings.seed);
    return Plan.of(
        LeverageJob.ofFeatures(leverage).withThreshold(settings.threshold),
        settings.features(table, table.selected(settings.features, settings.taken())));
  }

  private static Leverage lags(LeverageScoresNodeParameters settings) {
    Leverage exact =
        settings.order == 0 ? Leverage.withDefaultOrder() : Leverage.withOrder(settings.order);
    return settings.method == Method.LSAR
        ? exact.approximate(Samples.of(settings.sampleSize, settings.seed))
        : exact;
  }
}
