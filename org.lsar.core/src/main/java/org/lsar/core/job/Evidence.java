package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.model.Fit;

/** What one learner reports beyond its model: why it chose its order or its scales. */
interface Evidence<F extends Fit> {
  /** Adds the method's own tables, and its own columns of the summary. */
  void describe(Layout layout);

  /** Adds the rows of those tables, and returns the cells of those columns. */
  List<@Nullable Object> report(F fit, Findings findings);
}
