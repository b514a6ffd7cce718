package org.lsar.knime.nodes.shared.dialog;

import java.util.List;
import java.util.function.Supplier;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.job.ResampleJob;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TableReading;
import org.lsar.knime.nodes.shared.table.KnimeTable;
import org.lsar.knime.nodes.shared.table.Role;

/** Fills in the group columns when a dialog opens with automatic ones, and the rows are there. */
public abstract class GroupPick implements StateProvider<String[]> {
  /** A dialog cannot be cancelled, so longer tables are searched only by executing. */
  private static final long MAX_ROWS = 1_000_000;

  private Supplier<String[]> groups = () -> new String[0];
  private Supplier<Object> value = () -> "";
  private Supplier<String> time = () -> "";
  private Supplier<String[]> moreTimes = () -> new String[0];

  /** Takes the columns that leave one row for each time. */
  public static final class OfSeries extends GroupPick {
    public OfSeries() {
      super(new ValuePick.ByName());
    }

    @Override
    TableReading grouped(TableReading reading, KnimeTable table) {
      return reading.grouped(table, false);
    }
  }

  /** Also keeps apart the stores in a table of orders. */
  public static final class OfEvents extends GroupPick {
    public OfEvents() {
      super(new ValuePick.OfEvents());
    }

    @Override
    TableReading grouped(TableReading reading, KnimeTable table) {
      return reading.groupedEvents(table);
    }
  }

  private final ValuePick valuePick;

  GroupPick(ValuePick valuePick) {
    this.valuePick = valuePick;
  }

  abstract TableReading grouped(TableReading reading, KnimeTable table);

  @Override
  public final void init(StateProviderInitializer dialog) {
    dialog.computeAfterOpenDialog();
    groups = dialog.getValueSupplier(Choices.GroupListSetting.class);
    value = dialog.getValueSupplier(Choices.ValueSetting.class);
    time = dialog.getValueSupplier(Choices.TimeSetting.class);
    moreTimes = dialog.getValueSupplier(Choices.MoreTimesSetting.class);
  }

  @Override
  public final String[] computeState(NodeParametersInput input) {
    return input
        .getInTable(0)
        .filter(rows -> List.of(groups.get()).equals(List.of(Choices.AUTOMATIC)))
        .filter(rows -> rows.size() <= MAX_ROWS)
        .map(this::find)
        .filter(found -> !found.isEmpty())
        .map(found -> found.stream().map(Column::name).toArray(String[]::new))
        .orElseGet(groups);
  }

  private List<Column> find(BufferedDataTable rows) {
    KnimeTable table = new KnimeTable(rows, Monitor.NONE);
    List<String> times = Choices.named(time.get(), moreTimes.get());
    if (times.isEmpty() && !Choices.AUTOMATIC.equals(time.get())) {
      return List.of();
    }
    InputSpec spec =
        InputSpec.of(
            value.get() instanceof String name && !name.isEmpty()
                ? name
                : valuePick
                    .among(table.numeric(times))
                    .map(Column::name)
                    .orElse(ResampleJob.ROW_COUNT));
    try {
      TableReading reading =
          times.isEmpty()
              ? TableReading.dated(table, spec, true)
              : TableReading.datedBy(table, spec, Role.TIME.require(table, times), false);
      return grouped(reading, table).spec().groups();
    } catch (BadInputException e) {
      // The node says why when it executes.
      return List.of();
    }
  }
}
