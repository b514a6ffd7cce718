package org.lsar.knime.nodes.shared.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lsar.core.BadInputException;
import org.lsar.core.store.ModelKind;
import org.lsar.core.store.ModelSpec;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.SpelledTimes;
import org.lsar.core.table.TableReading;
import org.lsar.core.table.TimeColumn;

/** Finds a model's columns in another table, by the names that they had in training. */
public final class ModelColumns {
  private ModelColumns() {}

  /** A table to apply the model to. Only the time may be absent. */
  public static TableReader newData(ModelSpec model, KnimeTable table, Consumer<String> warnings) {
    InputSpec trained = model.newData();
    requireAll(table, trained.numbers(), "The table");
    Role.VALUE.require(table, trained.values());
    Role.REGRESSOR.require(table, trained.regressors());
    InputSpec spec =
        new InputSpec(
            trained.values(),
            trained.regressors(),
            groups(trained, table, "The table"),
            null,
            trained.categories());
    TimeColumn time = trained.timeColumn();
    if (time != null) {
      return new TableReader(table, dated(table, spec, time, time.found(), warnings));
    }
    return new TableReader(
        table,
        model.kind() == ModelKind.REGRESSION
            ? TableReading.of(spec)
            : TableReading.undated(table, spec));
  }

  /** Whether a table is meant as the future of the regressors, since it lacks the values. */
  public static boolean isFuture(InputSpec trained, KnimeTable table) {
    return !trained.regressors().isEmpty() && trained.values().stream().noneMatch(table::has);
  }

  /**
   * The future of the regressors, with all group columns or with none.
   *
   * @param partial whether regressors of numbers may be absent, and then count as blank
   */
  public static TableReader future(
      InputSpec trained, KnimeTable table, boolean partial, Consumer<String> warnings) {
    String subject = "The table of future regressors";
    if (trained.regressors().isEmpty()) {
      throw new BadInputException(
          subject
              + " is connected, but there are none. Choose the \"Regressors\", or remove the connection.");
    }
    List<String> needed = new ArrayList<>();
    for (String name : trained.regressors()) {
      if (!partial || table.has(name) || trained.categories().contains(name)) {
        needed.add(name);
      } else {
        warnings.accept(subject + " has no column \"" + name + "\", so it counts as blank there.");
      }
    }
    requireAll(table, needed, subject);
    Role.REGRESSOR.require(table, needed);
    boolean grouped = trained.groups().stream().map(Column::name).anyMatch(table::has);
    InputSpec spec =
        new InputSpec(
            trained.regressors(),
            List.of(),
            grouped ? groups(trained, table, subject) : List.of(),
            null,
            trained.categories());
    TimeColumn time = trained.timeColumn();
    // A fault in these times must stop the node, or the regressors would meet the wrong steps.
    return new TableReader(
        table, time == null ? TableReading.of(spec) : dated(table, spec, time, false, warnings));
  }

  private static TableReading dated(
      KnimeTable table, InputSpec spec, TimeColumn time, boolean found, Consumer<String> warnings) {
    for (String name : time.sources()) {
      if (!table.has(name)) {
        warnings.accept(
            "The table lacks the model's time column \""
                + name
                + "\", so its rows are taken in their order.");
        return TableReading.of(spec);
      }
    }
    List<Column> sources = Role.TIME.require(table, time.sources());
    return time.spelling() == null
        ? TableReading.datedBy(table, spec, sources, found)
        : SpelledTimes.datedBy(table, spec, sources, found);
  }

  private static List<Column> groups(InputSpec trained, KnimeTable table, String subject) {
    List<String> names = trained.groups().stream().map(Column::name).toList();
    requireAll(table, names, subject);
    return Role.GROUP.require(table, names);
  }

  private static void requireAll(KnimeTable table, List<String> names, String subject) {
    for (String name : names) {
      if (!table.has(name)) {
        throw new BadInputException(
            subject
                + " has no column \""
                + name
                + "\", which the model was trained on. Rename a column to match.");
      }
    }
  }
}
