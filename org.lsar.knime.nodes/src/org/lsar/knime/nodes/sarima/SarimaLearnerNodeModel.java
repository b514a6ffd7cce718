package org.lsar.knime.nodes.sarima;

import org.lsar.core.job.FittingJob;
import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.dialog.NumberList;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the Seasonal ARIMA Learner into its job. */
final class SarimaLearnerNodeModel extends JobNodeModel<SarimaLearnerNodeParameters> {
  SarimaLearnerNodeModel() {
    super(
        SarimaLearnerNodeParameters.class,
        0,
        Output.COEFFICIENTS,
        Output.SUMMARY,
        Output.ORDER_PATH);
  }

  @Override
  protected Plan plan(SarimaLearnerNodeParameters settings, Inputs inputs) {
    Recipe search =
        Recipe.of(Method.SARIMA)
            .withIf(settings.period != 0, LearnerOption.PERIOD, settings.period)
            .withIf(settings.log, LearnerOption.LOG, "")
            .withIf(!settings.removeMean, LearnerOption.ZERO_MEAN, "");
    Recipe recipe =
        switch (settings.selection) {
          case AUTOMATIC -> search;
          case FIXED ->
              search
                  .with(LearnerOption.ORDER, settings.order)
                  .with(LearnerOption.DIFFERENCE, settings.differences)
                  .with(LearnerOption.MA_ORDER, settings.maOrder)
                  .with(
                      LearnerOption.SEASONAL,
                      NumberList.joined(
                          settings.seasonalOrder,
                          settings.seasonalDifferences,
                          settings.seasonalMaOrder));
        };
    return settings.plan(FittingJob.of(recipe), inputs);
  }
}
