package org.lsar.core.internal.estimate;

import org.lsar.core.Monitor;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/** A model of one series that can split its forecasts into a level and effects. */
public interface Explained {
  /**
   * The one-step forecasts of a history that ends where the model stands, but for missing rows. Of
   * a very long one, only the last rows are given.
   *
   * @param level the coverage of the bounds
   */
  Parts past(Series history, double level, Monitor monitor);

  /** The steps ahead, with the numbers of the model's forecast. Step 1 is row 0. */
  Parts ahead(int horizon, double level, Covariates future, Monitor monitor);

  /**
   * The last values that the model holds, oldest first and up to its last row. A closed row is 0,
   * and a missing one NaN.
   */
  double[] recent();
}
