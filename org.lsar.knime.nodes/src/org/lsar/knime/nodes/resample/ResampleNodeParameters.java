package org.lsar.knime.nodes.resample;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.choices.filter.ColumnFilterWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.lsar.core.job.ResampleJob;
import org.lsar.core.table.TableReading;
import org.lsar.knime.nodes.shared.dialog.Bounds;
import org.lsar.knime.nodes.shared.dialog.Choices;
import org.lsar.knime.nodes.shared.dialog.GroupPick;
import org.lsar.knime.nodes.shared.dialog.Help;
import org.lsar.knime.nodes.shared.dialog.Saved;
import org.lsar.knime.nodes.shared.dialog.Sections;
import org.lsar.knime.nodes.shared.dialog.TimedParameters;
import org.lsar.knime.nodes.shared.dialog.ValuePick;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.Plan;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/** The dialog of Resample. Field names are the settings keys. */
@LoadDefaultsForAbsentFields
final class ResampleNodeParameters extends TimedParameters {
  enum Unit {
    @Label(
        value = "Automatic",
        description =
            "The step that the rows have already, or else the shortest usual one at which most steps have a row.")
    AUTO(""),
    @Label("Milliseconds")
    MILLISECONDS("ms"),
    @Label("Seconds")
    SECONDS("s"),
    @Label("Minutes")
    MINUTES("min"),
    @Label("Hours")
    HOURS("h"),
    @Label("Days")
    DAYS("d"),
    @Label(
        value = "Business days",
        description = "Monday to Friday. A weekend belongs to its Friday.")
    BUSINESS_DAYS("bd"),
    @Label(value = "Weeks", description = "They start on Monday.")
    WEEKS("w"),
    @Label("Months")
    MONTHS("mo"),
    @Label("Quarters")
    QUARTERS("q"),
    @Label("Years")
    YEARS("y"),
    @Label(value = "Plain numbers", description = "For a time column of numbers.")
    NUMBERS("");

    final String symbol;

    Unit(String symbol) {
      this.symbol = symbol;
    }
  }

  enum Aggregate {
    @Label(
        value = "Automatic",
        description = "The sum of amounts and of events, and the mean of readings.")
    AUTO,
    @Label(value = "Mean", description = "For readings, such as temperatures.")
    MEAN,
    @Label(value = "Sum", description = "For amounts, such as orders.")
    SUM,
    @Label(value = "Last", description = "For levels, such as a stock or a price.")
    LAST,
    @Label(value = "Count", description = "The number of values, such as the orders of a day.")
    COUNT,
    @Label(value = "Minimum", description = "The lowest value, such as a night's temperature.")
    MIN,
    @Label(value = "Maximum", description = "The highest value, such as a day's peak load.")
    MAX
  }

  enum Fill {
    @Label(value = "Automatic", description = "Zero for a sum of events, and otherwise missing.")
    AUTO,
    @Label(value = "Missing", description = "The value is unknown, as when a sensor was off.")
    MISSING,
    @Label(value = "Zero", description = "Nothing happened, as on a day without a sale.")
    ZERO
  }

  interface UnitReference extends ParameterReference<Unit> {}

  static final class IsNumeric implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(UnitReference.class).isOneOf(Unit.NUMBERS);
    }
  }

  static final class HasNoMultiple implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(UnitReference.class).isOneOf(Unit.AUTO, Unit.NUMBERS);
    }
  }

  @Section(title = "New rows")
  @After(Sections.Data.class)
  interface NewRows {
    @HorizontalLayout
    interface Step {}

    @HorizontalLayout
    @After(Step.class)
    interface Values {}

    @After(Values.class)
    interface More {}
  }

  @Widget(
      title = "Value column",
      description = "The numbers to merge. In a table that has none, the rows are counted.")
  @ChoicesProvider(Choices.Numeric.class)
  @ValueReference(Choices.ValueSetting.class)
  @ValueProvider(ValuePick.OfEvents.class)
  @Layout(Sections.Data.ValueAndTime.Value.class)
  String column = "";

  @Widget(
      title = "Group columns",
      description =
          "Each combination of these columns stays a series of its own. With none, all rows are merged. <i>Automatic</i> takes columns such as store and item, and gives way to them once they are found.")
  @ChoicesProvider(Choices.SeriesGroupList.class)
  @ValueReference(Choices.GroupListSetting.class)
  @ValueProvider(GroupPick.OfEvents.class)
  @Effect(predicate = UsesList.class, type = EffectType.SHOW)
  @Migration(Saved.NoColumns.class)
  @Layout(Sections.Data.Groups.First.class)
  String[] groupColumns = {Choices.AUTOMATIC};

  @Widget(title = "More value columns", description = Help.MORE_COLUMNS, advanced = true)
  @ColumnFilterWidget(choicesProvider = Choices.OtherNumeric.class)
  @Layout(Sections.Data.More.class)
  ColumnFilter moreColumns = new ColumnFilter();

  @Widget(
      title = "One row every",
      description = "The length of a step, such as 15 with the unit minutes.")
  @NumberInputWidget(
      minValidation = IsPositiveIntegerValidation.class,
      maxValidation = Bounds.UpToMillion.class)
  @Effect(predicate = HasNoMultiple.class, type = EffectType.HIDE)
  @Layout(NewRows.Step.class)
  int step = 1;

  @Widget(
      title = "Length of a step",
      description = "The distance of the new rows in a time column of numbers, such as 0.5.")
  @NumberInputWidget(minValidation = Bounds.Positive.class)
  @Effect(predicate = IsNumeric.class, type = EffectType.SHOW)
  @Layout(NewRows.Step.class)
  double numericStep = 1;

  @Widget(
      title = "Unit of the step",
      description = "Each new row carries the time at which its step starts.")
  @ValueReference(UnitReference.class)
  @Layout(NewRows.Step.class)
  Unit unit = Unit.AUTO;

  @Widget(
      title = "Merge values by",
      description = "How the values within one step become one. Missing values are passed over.")
  @Layout(NewRows.Values.class)
  Aggregate aggregate = Aggregate.AUTO;

  @Widget(title = "Empty steps are", description = "What a step without any value gets.")
  @Layout(NewRows.Values.class)
  Fill fill = Fill.AUTO;

  @Widget(
      title = "Carry all groups on to the newest time",
      description =
          "Otherwise each group ends with its own last row. Use it with zeros for products that stopped selling.",
      advanced = true)
  @Layout(NewRows.More.class)
  boolean extend;

  @Override
  protected String[] groupList() {
    return groupColumns;
  }

  @Override
  protected void keepGroups(String[] names) {
    groupColumns = names;
  }

  @Override
  protected TableReading findGroups(TableReading reading, KnimeTable table) {
    return usesList() ? reading.groupedEvents(table) : reading.grouped(table, true);
  }

  /** Steps of plain numbers suit no text but times of day, which then count seconds. */
  @Override
  protected boolean spellsTimes() {
    return super.spellsTimes() && unit != Unit.NUMBERS;
  }

  /** Plans the job on the chosen columns, or on the count of the rows if there is none to pick. */
  Plan plan(ResampleJob job, Inputs inputs) {
    KnimeTable table = inputs.table(0);
    ValuePick.OfEvents pick = new ValuePick.OfEvents();
    if ((column == null || column.isEmpty())
        && List.of(Aggregate.AUTO, Aggregate.SUM, Aggregate.COUNT).contains(aggregate)
        && pick.among(valueCandidates(table)).isEmpty()) {
      return Plan.of(job, series(table, List.of(ResampleJob.ROW_COUNT), List.of()).countingRows());
    }
    String name = valueOrPick(column, pick, inputs, picked -> column = picked);
    return plan(job, table, name, moreColumns, List.of());
  }
}
