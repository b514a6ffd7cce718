package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.lsar.core.Monitor;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/** An analysis of a table. Implementations are immutable. */
public interface Job {
  /**
   * The columns of each table that {@link #run} gives for such an input.
   *
   * @throws BadInputException if the input's columns do not suit the job
   */
  Map<Output, List<Column>> columns(InputSpec input);

  /**
   * Runs the job on each group. A group that fails is reported, unless none succeeds.
   *
   * @throws BadInputException if the data do not suit the options
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  Result run(Input input, Monitor monitor);
}
