package org.lsar.knime.nodes.backtest;

import org.lsar.core.backtest.Backtest;
import org.lsar.core.job.BacktestJob;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.dialog.Level;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the Backtest into its job. */
final class BacktestNodeModel extends JobNodeModel<BacktestNodeParameters> {
  BacktestNodeModel() {
    super(
        BacktestNodeParameters.class,
        Output.SUMMARY,
        Output.OVERALL,
        Output.STEPS,
        Output.FORECAST);
  }

  @Override
  protected Plan plan(BacktestNodeParameters settings, Inputs inputs) {
    return Plan.of(
        BacktestJob.ofModelsAtSuitedHorizon(
            suited -> backtest(settings, settings.horizon == 0 ? suited : settings.horizon)),
        inputs);
  }

  private static Backtest backtest(BacktestNodeParameters settings, int horizon) {
    Backtest backtest = Backtest.withHorizon(horizon).withLevel(Level.fraction(settings.level));
    if (settings.origins != 0) {
      backtest = backtest.withOrigins(settings.origins);
    }
    if (settings.originStep != 0) {
      backtest = backtest.withStep(settings.originStep);
    }
    if (settings.period != 0) {
      backtest = backtest.withSeason(settings.period);
    }
    return settings.refit ? backtest : backtest.withFixedCoefficients();
  }
}
