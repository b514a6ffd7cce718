package org.lsar.knime.nodes.shared.dialog;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.lsar.core.job.Job;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/** The settings of the nodes that read values as they are, and find the groups by default. */
public abstract class ValueParameters extends RegularParameters {
  @Widget(title = "Value column", description = Help.VALUE_COLUMN)
  @ChoicesProvider(Choices.Numeric.class)
  @ValueReference(Choices.ValueSetting.class)
  @ValueProvider(ValuePick.ByName.class)
  @Layout(Sections.Data.ValueAndTime.Value.class)
  String column = "";

  @Widget(title = "More value columns", description = Help.MORE_COLUMNS, advanced = true)
  @ColumnFilterWidget(choicesProvider = Choices.OtherNumeric.class)
  @Layout(Sections.Data.More.class)
  ColumnFilter moreColumns = new ColumnFilter();

  protected ValueParameters() {
    super(Choices.AUTOMATIC);
  }

  List<String> regressorNames(KnimeTable table) {
    return List.of();
  }

  /** Plans a job on the chosen columns. If none is chosen yet, one is picked and kept. */
  public final Plan plan(Job job, Inputs inputs) {
    KnimeTable table = inputs.table(0);
    String name = valueOrPick(column, new ValuePick.ByName(), inputs, picked -> column = picked);
    return plan(job, table, name, moreColumns, regressorNames(table));
  }
}
