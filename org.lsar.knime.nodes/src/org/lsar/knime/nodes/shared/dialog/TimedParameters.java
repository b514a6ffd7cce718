package org.lsar.knime.nodes.shared.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.lsar.core.job.Job;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.SpelledTimes;
import org.lsar.core.table.TableReading;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.table.ValueFinder;
import org.lsar.knime.nodes.shared.execute.FlowVariables;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.Role;
import org.lsar.knime.nodes.shared.table.TableReader;

/** The settings of every node that reads rows in the order of their times. */
public abstract class TimedParameters extends GroupedParameters {
  static final class HasNoTime implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return Choices.namesNoColumn(dialog, Choices.TimeSetting.class);
    }
  }

  @Widget(
      title = "Time column",
      description =
          "Sorts the rows, shows where some are absent, and dates the forecasts. It may hold dates, dates as text, or numbers. <i>Automatic</i> takes an obvious one, also in parts such as year and month. With <i>none</i>, the rows must run oldest first in even steps.")
  @ChoicesProvider(Choices.Times.class)
  @ValueReference(Choices.TimeSetting.class)
  @Layout(Sections.Data.ValueAndTime.Time.class)
  String timeColumn = Choices.AUTOMATIC;

  @Widget(
      title = "Group column",
      description =
          "Only in nodes saved by earlier releases. Makes a series of each store, product or sensor in this column. Choose <i>none</i> to get the list of group columns instead.")
  @Effect(predicate = UsesList.class, type = EffectType.HIDE)
  @ChoicesProvider(Choices.SeriesGroups.class)
  @ValueReference(Choices.GroupSetting.class)
  @Layout(Sections.Data.Groups.First.class)
  String groupColumn = Choices.NONE;

  @Widget(
      title = "More time columns",
      description =
          "For a time that stands in several columns. After a year, choose the month, the day and so on. After a date, choose the hour or the time of day.",
      advanced = true)
  @ChoicesProvider(Choices.MoreTimes.class)
  @Effect(predicate = HasNoTime.class, type = EffectType.HIDE)
  @ValueReference(Choices.MoreTimesSetting.class)
  @Layout(Sections.Data.More.class)
  String[] moreTimeColumns = {};

  @Widget(
      title = "Keep times as text",
      description =
          "If the time column is text, the results give their times as text in the same spelling, so that the Joiner matches them with the input. The model passes that on to the next nodes. Turn it off to get KNIME's dates, as for a Line Plot.",
      advanced = true)
  @Migration(Saved.Off.class)
  @Layout(Sections.Data.Rules.class)
  boolean keepTextTimes = true;

  @Widget(
      title = "Keep the columns of a Group Loop",
      description =
          "Within a Group Loop, its columns also count as group columns, so that each result says which group it is of.",
      advanced = true)
  @Migration(Saved.Off.class)
  @Layout(Sections.Data.Rules.class)
  boolean keepLoopColumns = true;

  @Override
  protected final String firstGroup() {
    return groupColumn;
  }

  @Override
  public List<String> taken() {
    return Stream.concat(super.taken().stream(), timeNames().stream()).toList();
  }

  @Override
  protected final List<Column> valueCandidates(KnimeTable table) {
    List<Column> all = super.valueCandidates(table);
    return Choices.AUTOMATIC.equals(timeColumn) ? ValueFinder.withoutTimes(all) : all;
  }

  /** Adds the groups that the rows show. */
  protected abstract TableReading findGroups(TableReading reading, KnimeTable table);

  /** Puts the groups that were found into the list. */
  protected abstract void keepGroups(String[] names);

  protected boolean refusesRepeats() {
    return false;
  }

  protected boolean spellsTimes() {
    return keepTextTimes;
  }

  private List<String> timeNames() {
    return Choices.named(timeColumn, moreTimeColumns);
  }

  /** Reads these columns as series. Found groups are kept by executing, as a picked value is. */
  public final TableReader series(KnimeTable table, List<String> values, List<String> regressors) {
    boolean finds =
        usesList()
            ? groupNames().isEmpty() && List.of(groupList()).contains(Choices.AUTOMATIC)
            : Choices.AUTOMATIC.equals(groupColumn);
    TableReading reading = dated(table, grouped(table, values, regressors), finds);
    if (finds) {
      reading = findGroups(reading, table);
      List<Column> found = reading.spec().groups();
      if (usesList() && !found.isEmpty()) {
        keepGroups(found.stream().map(Column::name).toArray(String[]::new));
      }
    }
    TableReader reader =
        new TableReader(table, keepLoopColumns ? withLoopColumns(reading, table) : reading);
    return refusesRepeats() ? reader.refusingRepeats() : reader;
  }

  private TableReading dated(KnimeTable table, InputSpec spec, boolean groupsUnknown) {
    if (Choices.AUTOMATIC.equals(timeColumn)) {
      TableReading found = TableReading.dated(table, spec, groupsUnknown);
      return spellsTimes() ? SpelledTimes.learn(table, found) : found;
    }
    if (timeNames().isEmpty()) {
      return TableReading.undated(table, spec);
    }
    List<Column> sources = Role.TIME.require(table, timeNames());
    return spellsTimes()
        ? SpelledTimes.datedBy(table, spec, sources, false)
        : TableReading.datedBy(table, spec, sources, false);
  }

  private TableReading withLoopColumns(TableReading reading, KnimeTable table) {
    InputSpec spec = reading.spec();
    TimeColumn time = spec.timeColumn();
    List<String> times = time == null ? timeNames() : time.sources();
    Stream<Column> looped =
        Role.GROUP.candidates(table).stream()
            .map(DataColumnSpec::getName)
            .filter(name -> !spec.numbers().contains(name) && !times.contains(name))
            .filter(FlowVariables::loopsOver)
            .map(name -> Role.GROUP.require(table, name))
            .filter(column -> !spec.groups().contains(column));
    return reading.with(spec.withGroups(Stream.concat(looped, spec.groups().stream()).toList()));
  }

  /** Reads these columns as features, which need no time unless one is named. */
  public final TableReader features(KnimeTable table, List<String> features) {
    return timeNames().isEmpty()
        ? new TableReader(table, TableReading.of(grouped(table, features, List.of())))
        : series(table, features, List.of());
  }

  /** Plans a job on a column of values, and on those of a filter. */
  protected final Plan plan(
      Job job, KnimeTable table, String column, ColumnFilter more, List<String> regressors) {
    List<String> values =
        Stream.concat(Stream.of(column), table.selected(more, taken()).stream())
            .distinct()
            .toList();
    Plan plan = Plan.of(job, series(table, values, regressors));
    return values.size() == 1 ? plan.naming(column) : plan;
  }
}
