package org.lsar.knime.nodes.lsar;

import org.lsar.core.job.LearnerOption;
import org.lsar.core.job.Recipe;
import org.lsar.core.store.Method;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the LSAR Learner into its job. */
final class LsarLearnerNodeModel extends JobNodeModel<LsarLearnerNodeParameters> {
  LsarLearnerNodeModel() {
    super(
        LsarLearnerNodeParameters.class, 0, Output.COEFFICIENTS, Output.SUMMARY, Output.ORDER_PATH);
  }

  @Override
  protected Plan plan(LsarLearnerNodeParameters settings, Inputs inputs) {
    Recipe orders =
        switch (settings.selection) {
          case PACF -> settings.searchByBand(Method.LSAR);
          case FIXED -> Recipe.of(Method.LSAR).with(LearnerOption.ORDER, settings.order);
        };
    Recipe sized =
        switch (settings.sampleSizeMode) {
          case AUTOMATIC -> orders;
          case COUNT -> orders.with(LearnerOption.SAMPLE_SIZE, settings.sampleSize);
          case FRACTION -> orders.with(LearnerOption.SAMPLE_FRACTION, settings.sampleFraction);
          case ERROR_BOUND ->
              orders
                  .with(LearnerOption.EPSILON, settings.epsilon)
                  .with(LearnerOption.DELTA, settings.delta);
        };
    return settings.plan(
        sized
            .with(LearnerOption.SAMPLING, settings.sampling.scheme)
            .with(LearnerOption.SEED, settings.seed),
        inputs);
  }
}
