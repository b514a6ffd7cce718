package org.lsar.benchmarks;

import java.util.List;
import org.lsar.benchmarks.experiments.Experiments;
import org.lsar.core.BadInputException;

/** Runs one of the commands in {@link #USAGE}, and prints its results as Markdown. */
public final class Main {
  private static final String USAGE =
      """
      Usage: java -jar benchmarks.jar COMMAND [--quick] [NAME...]
        experiments  rerun the papers' experiments
      Without a NAME every part runs. --quick uses small sizes.""";

  private Main() {}

  /** Exits with 2 for bad arguments. */
  public static void main(String[] args) {
    try {
      if (args.length == 0 || !args[0].equals("experiments")) {
        throw new BadInputException(USAGE);
      }
      Experiments.run(Selection.parse(List.of(args).subList(1, args.length)), System.out);
    } catch (BadInputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }
}
