package org.lsar.knime.nodes.shared.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.lsar.core.job.FittingJob;
import org.lsar.core.job.Recipe;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.Plan;

/** The settings of a learner that fits each of its columns of values as a series of its own. */
public abstract class LearnerParameters extends UnivariateParameters {
  @Widget(title = "More value columns", description = Help.MORE_COLUMNS, advanced = true)
  @ColumnFilterWidget(choicesProvider = Choices.OtherNumeric.class)
  @Layout(Sections.Data.More.class)
  ColumnFilter moreColumns = new ColumnFilter();

  @Override
  final ColumnFilter moreValues() {
    return moreColumns;
  }

  /** Plans a learner on the prepared series. */
  public final Plan plan(Recipe learner, Inputs inputs) {
    return plan(FittingJob.of(learner.with(preparation())), inputs);
  }
}
