package org.lsar.core.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.ModelPanels;
import org.lsar.core.chart.Panel;
import org.lsar.core.model.Fit;

/** What one learner reports beyond its model: why it chose its order or its scales. */
interface Evidence<F extends Fit> {
  /** Adds the method's own tables, and its own columns of the summary. */
  void describe(Layout layout);

  /** Adds the rows of those tables, and returns the cells of those columns. */
  List<@Nullable Object> report(F fit, Findings findings);

  /** Adds the facts and panels of the fit of a column. */
  void draw(F fit, String column, Chart chart, Monitor monitor);

  /** The panel of the AR coefficients, unless there are none. */
  static List<Panel> arCoefficients(Fit fit) {
    double[] ar = fit.model().ar();
    return ar.length == 0 ? List.of() : List.of(ModelPanels.lagCoefficients("AR coefficients", ar));
  }
}
