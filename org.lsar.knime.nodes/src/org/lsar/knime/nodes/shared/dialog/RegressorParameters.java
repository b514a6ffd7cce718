package org.lsar.knime.nodes.shared.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.lsar.core.table.Column;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.Role;

/** The settings of the nodes whose models take regressors. */
public abstract class RegressorParameters extends ValueParameters {
  @Widget(
      title = "Regressors",
      description =
          "Columns that help to explain the values, such as a price, a promotion flag or the temperature. They may hold numbers, yes and no, or true and false, and for Auto Forecast also categories as text. A forecast needs their future values. Give those in a second table, or in last rows that have the regressors and no value.")
  @ChoicesProvider(Choices.Explaining.class)
  @Layout(Sections.Data.Explaining.class)
  String[] regressors = {};

  @Override
  public final List<String> taken() {
    return Stream.concat(super.taken().stream(), Stream.of(regressors)).toList();
  }

  @Override
  final List<String> regressorNames(KnimeTable table) {
    return Role.REGRESSOR.require(table, List.of(regressors)).stream().map(Column::name).toList();
  }
}
