package org.lsar.knime.nodes.regression;

import java.util.List;
import org.lsar.core.job.Job;
import org.lsar.core.job.RegressionJob;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.Regression;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableReading;
import org.lsar.knime.nodes.shared.dialog.Level;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.TableReader;

/** Translates the settings of the Leveraged Regression Learner into its job. */
final class RegressionLearnerNodeModel extends JobNodeModel<RegressionLearnerNodeParameters> {
  RegressionLearnerNodeModel() {
    super(RegressionLearnerNodeParameters.class, 0, Output.COEFFICIENTS, Output.SUMMARY);
  }

  @Override
  protected Plan plan(RegressionLearnerNodeParameters settings, Inputs inputs) {
    KnimeTable table = inputs.table(0);
    List<String> names = settings.columns(inputs);
    InputSpec columns = settings.grouped(table, names, List.of());
    Regression regression =
        switch (settings.method) {
          case SLEV ->
              sampled(Estimator.SLEV, settings)
                  .withScores(settings.scores.method())
                  .withAlpha(settings.alpha);
          case LEV -> sampled(Estimator.LEV, settings).withScores(settings.scores.method());
          case LEVUNW -> sampled(Estimator.LEVUNW, settings).withScores(settings.scores.method());
          case UNIFORM -> sampled(Estimator.UNIFORM, settings);
          case OLS -> Regression.withEstimator(Estimator.OLS);
        };
    Job job =
        new RegressionJob(
            regression.withIntercept(settings.intercept), Level.fraction(settings.level));
    return Plan.of(job, new TableReader(table, TableReading.of(columns)))
        .naming(names.get(names.size() - 1));
  }

  private static Regression sampled(Estimator estimator, RegressionLearnerNodeParameters settings) {
    Regression regression = Regression.withEstimator(estimator).withSeed(settings.seed);
    return settings.sampleSize == 0 ? regression : regression.withSampleSize(settings.sampleSize);
  }
}
