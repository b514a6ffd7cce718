package org.lsar.core.job;

import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.InputSpec;

/** A job whose result has {@link Result#models}. */
public interface FittingJob extends Job {
  /** What is known about the models before they are fitted on such an input. */
  ModelSpec modelSpec(InputSpec input);
}
