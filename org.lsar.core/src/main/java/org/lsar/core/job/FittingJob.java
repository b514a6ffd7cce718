package org.lsar.core.job;

import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.InputSpec;

/** A job whose result has {@link Result#models}. */
public interface FittingJob extends Job {
  /**
   * The job of a learner, whose models keep its settings.
   *
   * @throws org.lsar.core.BadInputException if the settings are wrong
   */
  static FittingJob of(Recipe recipe) {
    return recipe.method() == Method.AMVAR
        ? new AmvarJob(recipe.jointLearner(), recipe.preparation(), recipe)
        : new LearnerJob(recipe.learner(), recipe.preparation(), recipe);
  }

  /** What is known about the models before they are fitted on such an input. */
  ModelSpec modelSpec(InputSpec input);
}
