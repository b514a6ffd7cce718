package org.lsar.core.job;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.lsar.core.Monitor;
import org.lsar.core.chart.Rows;
import org.lsar.core.chart.SeriesPanels;
import org.lsar.core.internal.prepare.Scan;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.series.Values;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;

/**
 * Simulates a series as {@link Output#SERIES}. Its rows are drawn as they are read. {@link
 * Output#COEFFICIENTS} has the true coefficients.
 */
public final class SimulationJob {
  private static final List<Column> COLUMNS = List.of(Column.count("Step"), Column.number("Value"));

  private final Simulator simulator;
  private final long rows;

  /** A job for so many rows. */
  public SimulationJob(Simulator simulator, long rows) {
    this.simulator = simulator;
    this.rows = Limits.requireRange("number of rows", rows, 1, Integer.MAX_VALUE);
  }

  /** The columns of each table that {@link #run} gives. */
  public Map<Output, List<Column>> columns() {
    return layout().columns();
  }

  private static TableLayout layout() {
    return new TableLayout("Simulated series", InputSpec.of("Value"))
        .with(Output.SERIES, COLUMNS)
        .with(Output.COEFFICIENTS, CommonColumns.TERM)
        .with(Output.COEFFICIENTS, Column.number("Coefficient"));
  }

  /** Checks the model. The host reports progress and cancels while it reads the rows. */
  public Result run(Monitor monitor) {
    return Batch.run(layout(), 1, index -> GroupKey.NONE, (index, part) -> simulate(part), monitor);
  }

  private GroupReport simulate(Monitor monitor) {
    GroupReport report =
        new GroupReport()
            .table(Output.COEFFICIENTS, () -> CommonColumns.terms(simulator.model())).stream(
                    () -> new Draws(simulator.stream(), rows))
                .drawing(
                    (chart, part) ->
                        chart
                            .fact("Rows", (double) rows)
                            .fact("AR order", simulator.model().order())
                            .fact("MA order", simulator.model().maOrder())
                            .add(
                                SeriesPanels.series(
                                    "Value", Rows.numbered(), new Replay(simulator, rows), part)));
    if (!simulator.model().isStationary()) {
      // A series that overflows must fail here, and not halfway through the host's table.
      Scan.count(new Replay(simulator, rows), Double::isFinite, monitor);
      report.warn(
          List.of("The AR coefficients are not stationary, so the series wanders or explodes."));
    }
    return report;
  }

  private static final class Draws implements Cursor {
    private final DoubleSupplier source;
    private final long rows;
    private long step;
    private double value;

    Draws(DoubleSupplier source, long rows) {
      this.source = source;
      this.rows = rows;
    }

    @Override
    public boolean next() {
      if (step == rows) {
        return false;
      }
      step++;
      value = source.getAsDouble();
      return true;
    }

    @Override
    public Object get(int column) {
      return column == 0 ? (Object) step : (Object) value;
    }

    @Override
    public double number(int column) {
      return column == 0 ? (double) step : value;
    }
  }

  /** The series in no memory: to go back, it starts again from the seed. */
  private static final class Replay implements Values {
    private final Simulator simulator;
    private final long rows;
    private DoubleSupplier source;
    private long position;

    Replay(Simulator simulator, long rows) {
      this.simulator = simulator;
      this.rows = rows;
      source = simulator.stream();
    }

    @Override
    public long size() {
      return rows;
    }

    @Override
    public synchronized void read(long from, double[] into, int offset, int count) {
      if (from < position) {
        source = simulator.stream();
        position = 0;
      }
      for (; position < from + count; position++) {
        double value = source.getAsDouble();
        if (position >= from) {
          into[offset + (int) (position - from)] = value;
        }
      }
    }
  }
}
