package org.lsar.knime.nodes.ar;

import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the AR Learner into its job. */
final class ArLearnerNodeModel extends JobNodeModel<ArLearnerNodeParameters> {
  ArLearnerNodeModel() {
    super(ArLearnerNodeParameters.class, 0, Output.COEFFICIENTS, Output.SUMMARY, Output.ORDER_PATH);
  }

  @Override
  protected Plan plan(ArLearnerNodeParameters settings, Inputs inputs) {
    Recipe recipe =
        switch (settings.selection) {
          case PACF -> settings.searchByBand(Method.AR);
          case AIC, BIC ->
              settings.search(Method.AR).with(LearnerOption.CRITERION, settings.selection);
          case FIXED -> Recipe.of(Method.AR).with(LearnerOption.ORDER, settings.order);
        };
    return settings.plan(recipe, inputs);
  }
}
