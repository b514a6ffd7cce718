package org.lsar.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lsar.benchmarks.anomalies.AnomalyBenchmark;
import org.lsar.benchmarks.experiments.Experiments;
import org.lsar.benchmarks.forecast.ForecastBenchmark;
import org.lsar.benchmarks.size.Size;
import org.lsar.benchmarks.speed.Speed;
import org.lsar.core.BadInputException;

/** Runs one of the commands in {@link #USAGE}, and prints its results as Markdown. */
public final class Main {
  private static final String USAGE =
      """
      Usage: java -jar benchmarks.jar COMMAND [--quick] [NAME...]
        experiments  rerun the papers' experiments
        speed        time us beside the peers, and check that the answers agree
        size         run the largest inputs under their heap caps
        forecast     score Auto Forecast, beside auto.arima and ETS if R has them
                     [--data DIR] [--training-only] [--no-rivals]
        anomalies    score the anomaly detector on the labelled sets of [--data DIR];
                     the simulations clean, clean-past, planted and huge run if named
      Without a NAME every part runs. --quick uses small sizes.""";

  private Main() {}

  /** Exits with 1 for a wrong answer and with 2 for bad arguments. */
  public static void main(String[] args) throws IOException {
    try {
      if (args.length == 0) {
        throw new BadInputException(USAGE);
      }
      RunOptions selection = RunOptions.parse(List.of(args).subList(1, args.length));
      PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
      System.exit(run(args[0], selection, out) ? 0 : 1);
    } catch (BadInputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static boolean run(String command, RunOptions selection, PrintStream out)
      throws IOException {
    boolean right = true;
    switch (command) {
      case "experiments" -> Experiments.run(selection, out);
      case "speed" -> right = Speed.run(selection, out);
      case "size" -> right = Size.run(selection, out);

      case "forecast" -> ForecastBenchmark.run(selection, out);
      case "anomalies" -> AnomalyBenchmark.run(selection, out);
      default -> throw new BadInputException(USAGE);
    }
    return right;
  }
}
