package org.lsar.core.job.report;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Chart;
import org.lsar.core.chart.Rows;
import org.lsar.core.model.Fitted;

/** How a learner's result becomes tables and a chart. */
public interface FitReport<F extends Fitted> {

  /** Adds the learner's tables, and the columns of the summary that follow its name. */
  void describe(TableLayout layout);

  /** Adds the rows of those tables, and returns what makes the cells of those columns. */
  Supplier<List<@Nullable Object>> report(F fit, GroupReport report);

  /** Adds the facts and panels of the fit of a column, whose {@code rows} stand on an axis. */
  void draw(F fit, String column, Rows rows, Chart chart, Monitor monitor);
}
