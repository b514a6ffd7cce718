package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * A use of fitted models. Its input has the columns of {@link ModelSpec#newData}, in that order;
 * the time column may be left out. Implementations are immutable.
 */
public interface ModelJob {
  /**
   * The columns of each table that {@link #run} gives.
   *
   * @throws BadInputException if the job cannot use such models or such an input
   */
  Map<Output, List<Column>> columns(ModelSpec models, @Nullable InputSpec input);

  /** Runs the job on each group with that group's model; see {@link Job#run}. */
  Result run(ModelSet models, @Nullable Input input, Monitor monitor);
}
