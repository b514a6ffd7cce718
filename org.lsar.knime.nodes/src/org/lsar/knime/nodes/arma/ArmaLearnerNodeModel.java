package org.lsar.knime.nodes.arma;

import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.arma.ArmaLearnerNodeParameters.Selection;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the ARMA Learner into its job. */
final class ArmaLearnerNodeModel extends JobNodeModel<ArmaLearnerNodeParameters> {
  ArmaLearnerNodeModel() {
    super(
        ArmaLearnerNodeParameters.class, 0, Output.COEFFICIENTS, Output.SUMMARY, Output.ORDER_PATH);
  }

  @Override
  protected Plan plan(ArmaLearnerNodeParameters settings, Inputs inputs) {
    boolean arGiven = settings.selection == Selection.FIXED;
    boolean maGiven = settings.maSelection == Selection.FIXED;
    Recipe orders =
        Recipe.of(Method.ARMA)
            .withIf(arGiven, LearnerOption.ORDER, settings.order)
            .withIf(!arGiven && settings.maxOrder != 0, LearnerOption.MAX_ORDER, settings.maxOrder)
            .withIf(maGiven, LearnerOption.MA_ORDER, settings.maOrder)
            .withIf(
                !maGiven && settings.maxMaOrder != 0,
                LearnerOption.MAX_MA_ORDER,
                settings.maxMaOrder)
            .withIf(!settings.refine, LearnerOption.NO_REFINE, "");
    Recipe search =
        orders
            .with(LearnerOption.LONG_CRITERION, settings.longSelection)
            .withIf(
                settings.maxLongOrder != 0, LearnerOption.MAX_LONG_ORDER, settings.maxLongOrder);
    Recipe recipe =
        switch (settings.longSelection) {
          case ROLLAGE -> search.with(LearnerOption.THRESHOLD, settings.threshold);
          case BIC, GIC -> search;
          case FIXED -> orders.with(LearnerOption.LONG_ORDER, settings.longOrder);
        };
    return settings.plan(recipe, inputs);
  }
}
