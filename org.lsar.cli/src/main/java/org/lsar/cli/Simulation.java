package org.lsar.cli;

import java.io.IOException;
import java.util.List;
import org.lsar.core.job.Result;
import org.lsar.core.job.SimulationJob;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/** The command {@code simulate}. */
final class Simulation {
  /** The job's name for the values. */
  static final String VALUE = "Value";

  private static final int DEFAULT_ROWS = 1000;

  private Simulation() {}

  static void run(Invocation invocation) throws IOException {
    Arguments args = invocation.arguments();
    Simulator simulator =
        model(args)
            .withMean(args.number(Flag.MEAN, 0))
            .withSigma(args.number(Flag.SIGMA, 1))
            .withSeed(args.seed());
    if (args.has(Flag.STUDENT_T)) {
      simulator = simulator.withStudentT(args.number(Flag.STUDENT_T));
    }
    int rows = args.integer(Flag.ROWS, DEFAULT_ROWS);
    SimulationJob job = new SimulationJob(simulator, rows);
    Delivery delivery = new Delivery(invocation, List.of(Output.SERIES, Output.COEFFICIENTS));
    String name = args.has(Flag.COLUMN) ? args.value(Flag.COLUMN) : VALUE;
    args.settleUnread("to a simulation");
    Result result = job.run(invocation.progress().stage("Simulating"));
    delivery.deliver(
        new Outcome(
            "",
            result,
            Keys.simulation(simulator.model(), rows),
            rows,
            InputSpec.of(name),
            null,
            null));
  }

  private static Simulator model(Arguments args) {
    args.atMostOne(Flag.AR, Flag.ORDER, Flag.SCALES);
    args.atMostOne(Flag.MA, Flag.MA_ORDER, Flag.SCALES);
    args.needs(Flag.SCALES, Flag.ALPHA);
    args.needs(Flag.ALPHA, Flag.SCALES);
    if (args.has(Flag.SCALES)) {
      return Simulator.multiscale(args.integers(Flag.SCALES), args.numbers(Flag.ALPHA));
    }
    return Simulator.arma(
        args.has(Flag.AR)
            ? args.numbers(Flag.AR)
            : RandomCoefficients.ar(args.integer(Flag.ORDER, 0), args.seed()),
        args.has(Flag.MA)
            ? args.numbers(Flag.MA)
            : RandomCoefficients.ma(args.integer(Flag.MA_ORDER, 0), args.seed()));
  }
}
