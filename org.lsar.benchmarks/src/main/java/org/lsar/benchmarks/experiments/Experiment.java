package org.lsar.benchmarks.experiments;

import java.io.PrintStream;

/**
 * A seeded experiment. {@link Experiments} finds every class of this package that is called {@code
 * SomeNameExperiment} and offers it as {@code some-name}. It needs a constructor without arguments.
 */
interface Experiment {
  /**
   * Prints the results as Markdown.
   *
   * @param quick whether to use small sizes, which show in seconds that the experiment runs
   */
  void run(PrintStream out, boolean quick);
}
