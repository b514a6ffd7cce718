package org.lsar.knime.nodes.shared.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnNames;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.ValueFinder;
import org.lsar.knime.nodes.shared.table.KnimeTable;

/** Fills in the column of values when a dialog opens with none, and when a node is set up. */
public abstract class ValuePick implements StateProvider<String> {
  private Supplier<Object> current = () -> "";

  /** Goes by the types and the order of the columns. Saved workflows may rely on that. */
  public static final class ByPlace extends ValuePick {
    @Override
    Optional<Column> among(List<Column> candidates) {
      return ValueFinder.byPlace(candidates);
    }
  }

  /** Prefers a name such as "sales". */
  public static final class ByName extends ValuePick {
    @Override
    Optional<Column> among(List<Column> candidates) {
      return ValueFinder.byName(ValueFinder.withoutTimes(candidates));
    }
  }

  /** The same among events, which may have nothing but numbers that identify them. */
  public static final class OfEvents extends ValuePick {
    @Override
    public Optional<Column> among(List<Column> candidates) {
      return new ByName()
          .among(
              candidates.stream()
                  .filter(
                      each ->
                          each.type() == ColumnType.NUMBER
                              || !ColumnNames.namesIdentifier(each.name()))
                  .toList());
    }
  }

  abstract Optional<Column> among(List<Column> candidates);

  @Override
  public final void init(StateProviderInitializer dialog) {
    dialog.computeAfterOpenDialog();
    current = dialog.getValueSupplier(Choices.ValueSetting.class);
  }

  @Override
  public final String computeState(NodeParametersInput input) {
    return current.get() instanceof String setting && !setting.isEmpty()
        ? setting
        : input
            .getInTableSpec(0)
            .flatMap(
                table -> among(ValueFinder.withoutTimes(new KnimeTable(table).numeric(List.of()))))
            .map(Column::name)
            .orElse("");
  }
}
