package org.lsar.knime.nodes.shared.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.Role;

/** The columns that the dialogs' lists offer. */
public final class Choices {
  /** The setting of an optional column that is not used. */
  public static final String NONE = "<none>";

  /** The setting of a column that the node finds itself. */
  public static final String AUTOMATIC = "<automatic>";

  private Choices() {}

  /** Marks the setting of the values: a column's name, or in the AMVAR Learner a filter. */
  public interface ValueSetting extends ParameterReference<Object> {}

  /** Marks the first group column. */
  public interface GroupSetting extends ParameterReference<String> {}

  /** Marks the list of group columns. */
  public interface GroupListSetting extends ParameterReference<String[]> {}

  /** Marks the first time column. */
  public interface TimeSetting extends ParameterReference<String> {}

  /** Marks the further time columns. */
  public interface MoreTimesSetting extends ParameterReference<String[]> {}

  /** The column that a setting names, if any. A flow variable can leave it empty. */
  static Stream<String> named(@Nullable String setting) {
    return Stream.ofNullable(setting).filter(name -> !List.of("", NONE, AUTOMATIC).contains(name));
  }

  /** A first column and the further ones, which count only if there is a first. */
  static List<String> named(@Nullable String first, String[] further) {
    return named(first)
        .flatMap(name -> Stream.concat(Stream.of(name), Stream.of(further)))
        .distinct()
        .toList();
  }

  /** The columns of the first input that fit a role, less those that other settings hold. */
  abstract static class Offer implements ColumnChoicesProvider {
    private final Role role;
    private final List<String> specials;
    private final List<Supplier<?>> omitted = new ArrayList<>();

    Offer(Role role, String... specials) {
      this.role = role;
      this.specials = List.of(specials);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      omit(dialog, ValueSetting.class);
    }

    final <T> void omit(
        StateProviderInitializer dialog, Class<? extends ParameterReference<T>> setting) {
      omitted.add(dialog.computeFromValueSupplier(setting));
    }

    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return input.getInTableSpec(0).stream()
          .flatMap(table -> role.candidates(new KnimeTable(table)).stream())
          .filter(
              column -> omitted.stream().noneMatch(other -> holds(other.get(), column.getName())))
          .toList();
    }

    private static boolean holds(@Nullable Object setting, String name) {
      return setting instanceof String[] names
          ? List.of(names).contains(name)
          : name.equals(setting);
    }

    @Override
    public final List<TypedStringChoice> computeState(NodeParametersInput input) {
      // KNIME draws the icons of the types only if every entry has one.
      TypedStringChoice.PossibleTypeValue noType =
          new TypedStringChoice.PossibleTypeValue("", "No column");
      return Stream.concat(
              specials.stream().map(name -> new TypedStringChoice(name, name, noType)),
              columnChoices(input).stream().map(TypedStringChoice::fromColSpec))
          .toList();
    }
  }

  /** For the setting of the values. */
  public static final class Numeric extends Offer {
    public Numeric() {
      super(Role.VALUE);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
    }
  }

  /** For features and further values. */
  public static final class OtherNumeric extends Offer {
    public OtherNumeric() {
      super(Role.VALUE);
    }
  }

  /** For regressors. */
  public static final class Explaining extends Offer {
    public Explaining() {
      super(Role.REGRESSOR);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
      super.init(dialog);
      omit(dialog, TimeSetting.class);
      omit(dialog, GroupSetting.class);
      omit(dialog, GroupListSetting.class);
    }
  }

  /** For the time column. */
  public static final class Times extends Offer {
    public Times() {
      super(Role.TIME, AUTOMATIC, NONE);
    }
  }

  /** For further parts of the time. */
  public static final class MoreTimes extends Offer {
    public MoreTimes() {
      super(Role.TIME);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
      super.init(dialog);
      omit(dialog, TimeSetting.class);
    }
  }

  /** For the group column of a node that reads no time. */
  public static final class Groups extends Offer {
    public Groups() {
      super(Role.GROUP, NONE);
    }
  }

  /** For the group column of series. */
  public static final class SeriesGroups extends Offer {
    public SeriesGroups() {
      super(Role.GROUP, AUTOMATIC, NONE);
    }
  }

  /** For the list of group columns of a node that reads no time. */
  public static final class GroupList extends Offer {
    public GroupList() {
      super(Role.GROUP);
    }
  }

  /** For the list of group columns of series. */
  public static final class SeriesGroupList extends Offer {
    public SeriesGroupList() {
      super(Role.GROUP, AUTOMATIC);
    }
  }

  /** For further group columns. */
  public static final class MoreGroups extends Offer {
    public MoreGroups() {
      super(Role.GROUP);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
      super.init(dialog);
      omit(dialog, GroupSetting.class);
    }
  }

  /** Holds while a setting names no column. */
  static EffectPredicate namesNoColumn(
      EffectPredicateProvider.PredicateInitializer dialog,
      Class<? extends ParameterReference<String>> setting) {
    return dialog
        .getString(setting)
        .isEqualTo(NONE)
        .or(dialog.getString(setting).isEqualTo(AUTOMATIC));
  }
}
