package org.lsar.knime.nodes.shared.dialog;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.lsar.core.BadInputException;
import org.lsar.core.table.CategoryFinder;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnNames;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.InputSpec;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.Role;

/**
 * The settings of every node that can treat groups of rows apart. A new node has one list of group
 * columns. A saved one may have a first column and further ones, and keeps their two fields.
 */
public abstract class GroupedParameters implements NodeParameters {
  /** Holds while the dialog has the list in place of the two fields. */
  public static final class UsesList implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(Choices.GroupSetting.class).isEqualTo(Choices.NONE);
    }
  }

  static final class HasNoGroup implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return Choices.namesNoColumn(dialog, Choices.GroupSetting.class);
    }
  }

  @Widget(
      title = "More group columns",
      description =
          "Each combination of the group columns is a group of its own, such as one item in one store.")
  @ChoicesProvider(Choices.MoreGroups.class)
  @Effect(predicate = HasNoGroup.class, type = EffectType.HIDE)
  @Layout(Sections.Data.Groups.Others.class)
  String[] moreGroupColumns = {};

  /** The setting of the first group column. */
  protected abstract String firstGroup();

  /** The setting of the list of group columns. */
  protected abstract String[] groupList();

  protected final boolean usesList() {
    return Choices.NONE.equals(firstGroup());
  }

  final List<String> groupNames() {
    return usesList()
        ? Stream.of(groupList()).flatMap(Choices::named).distinct().toList()
        : Choices.named(firstGroup(), moreGroupColumns);
  }

  /** The columns that have a role other than holding values. */
  public List<String> taken() {
    return groupNames();
  }

  /** These values and regressors, with the group columns that are named. */
  public final InputSpec grouped(KnimeTable table, List<String> values, List<String> regressors) {
    List<Column> groups = Role.GROUP.require(table, groupNames());
    return CategoryFinder.settle(table, new InputSpec(values, regressors, groups, null));
  }

  /** The columns among which that of the values is picked. */
  protected List<Column> valueCandidates(KnimeTable table) {
    return table.numeric(taken());
  }

  /**
   * The name in the setting of the values, or a pick if it has none. A pick is kept only by
   * executing, so that the node still warns then, and a dialog's Apply changes the setting.
   */
  protected final String valueOrPick(
      @Nullable String setting, ValuePick pick, Inputs inputs, Consumer<String> keep) {
    KnimeTable table = inputs.table(0);
    if (setting != null && !setting.isEmpty()) {
      return Role.VALUE.require(table, setting).name();
    }
    List<Column> candidates = valueCandidates(table);
    String name =
        pick.among(candidates)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The table has no numeric column to use. Convert one, for example with String to Number."))
            .name();
    if (table.numeric(taken()).stream()
        .filter(other -> !other.name().equals(name))
        .anyMatch(other -> mayBeMeant(other, name, candidates))) {
      inputs.warn("The column \"" + name + "\" was picked. Open the dialog to choose another.");
    }
    if (table.isReadable()) {
      keep.accept(name);
    }
    return name;
  }

  /** Beside "sales", neither a price nor an order's number leaves a doubt. */
  private static boolean mayBeMeant(Column other, String picked, List<Column> candidates) {
    if (ColumnNames.namesAmount(picked) && !ColumnNames.namesAmount(other.name())) {
      return false;
    }
    // A column such as "response time" is no candidate, but may be the one that was meant.
    return other.type() == ColumnType.NUMBER
        || (candidates.contains(other) && !ColumnNames.namesIdentifier(other.name()));
  }
}
