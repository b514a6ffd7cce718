package org.lsar.knime.nodes.shared.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.lsar.core.table.TableReading;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/** The settings of the nodes that need one row for each time and group. */
public abstract class RegularParameters extends TimedParameters {
  @Widget(
      title = "Group columns",
      description =
          "Each combination of these columns is a series of its own, such as one item in one store. A series that fails is reported in the summary and stops no other. <i>Automatic</i> takes the columns that explain why times repeat, and gives way to them once they are found.")
  @ChoicesProvider(Choices.SeriesGroupList.class)
  @ValueReference(Choices.GroupListSetting.class)
  @ValueProvider(GroupPick.OfSeries.class)
  @Effect(predicate = UsesList.class, type = EffectType.SHOW)
  @Migration(Saved.NoColumns.class)
  @Layout(Sections.Data.Groups.First.class)
  String[] groupColumns;

  @Widget(
      title = "Stop at repeated times",
      description =
          "Two values for one time mean that a group column is lacking, or that the rows need the Resample node. Otherwise the node only warns, and takes them as successive steps.",
      advanced = true)
  @Migration(Saved.Off.class)
  @Layout(Sections.Data.Rules.class)
  boolean stopAtRepeatedTimes = true;

  RegularParameters(String... defaultGroups) {
    groupColumns = defaultGroups;
  }

  @Override
  protected final String[] groupList() {
    return groupColumns;
  }

  @Override
  protected final void keepGroups(String[] names) {
    groupColumns = names;
  }

  @Override
  protected final TableReading findGroups(TableReading reading, KnimeTable table) {
    return reading.grouped(table, false);
  }

  @Override
  protected final boolean refusesRepeats() {
    return stopAtRepeatedTimes;
  }
}
