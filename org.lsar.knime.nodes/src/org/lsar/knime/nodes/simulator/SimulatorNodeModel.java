package org.lsar.knime.nodes.simulator;

import org.lsar.core.job.SimulationJob;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.dialog.NumberList;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.simulator.SimulatorNodeParameters.Noise;

/** Translates the settings of the Series Simulator into its job. */
final class SimulatorNodeModel extends JobNodeModel<SimulatorNodeParameters> {
  SimulatorNodeModel() {
    super(SimulatorNodeParameters.class, Output.SERIES, Output.COEFFICIENTS);
  }

  @Override
  protected Plan plan(SimulatorNodeParameters settings, Inputs inputs) {
    Simulator process =
        switch (settings.process) {
          case RANDOM ->
              Simulator.arma(
                  RandomCoefficients.ar(settings.order, settings.seed),
                  RandomCoefficients.ma(settings.maOrder, settings.seed));
          case GIVEN ->
              Simulator.arma(
                  NumberList.decimals("AR coefficients", settings.ar),
                  NumberList.decimals("MA coefficients", settings.ma));
          case MULTISCALE ->
              Simulator.multiscale(
                  NumberList.integers("scales", settings.scales),
                  NumberList.decimals("coefficients of the scales", settings.alpha));
        };
    Simulator simulator =
        process.withMean(settings.mean).withSigma(settings.sigma).withSeed(settings.seed);
    if (settings.noise == Noise.STUDENT_T) {
      simulator = simulator.withStudentT(settings.degreesOfFreedom);
    }
    return Plan.of(new SimulationJob(simulator, settings.rows));
  }

  @Override
  protected long expectedRows(SimulatorNodeParameters settings) {
    return settings.rows;
  }
}
