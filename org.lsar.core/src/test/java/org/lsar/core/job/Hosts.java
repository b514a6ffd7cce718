package org.lsar.core.job;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.arma.Durbin;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** What a host does, for tests: feeding arrays in and reading tables out. */
public final class Hosts {
  public static final InputSpec PLAIN = InputSpec.of("y");
  public static final InputSpec GROUPED = PLAIN.withGroup(Column.text("sensor"));
  public static final InputSpec DATED = PLAIN.withTime(new Column("day", ColumnType.DATE));
  public static final LearnerJob AR = new LearnerJob(Ar.withDefaultOrders(), Preparation.DEFAULT);

  private Hosts() {}

  /** Every learner of one series, with default options. */
  public static List<LearnerJob> learners(Preparation preparation) {
    return List.of(
        new LearnerJob(Ar.withDefaultOrders(), preparation),
        new LearnerJob(Lsar.withDefaultOrders(), preparation),
        new LearnerJob(Rollage.withDefaultOrders(), preparation),
        new LearnerJob(Amar.withDefaultOrders(), preparation),
        new LearnerJob(Durbin.withDefaultOrders(), preparation));
  }

  public static Preparation missing(MissingPolicy policy) {
    return new Preparation(policy, false, 0, 0, true);
  }

  public static Input input(double[] values) {
    return input(PLAIN, row -> null, row -> null, values);
  }

  public static Input dated(IntFunction<Object> times, double[] values) {
    return input(DATED, row -> null, times, values);
  }

  public static Input input(
      InputSpec spec, IntFunction<Object> groups, IntFunction<Object> times, double[]... columns) {
    Input input = new Input(spec, row -> "line " + (row + 2));
    for (int row = 0; row < columns[0].length; row++) {
      int at = row;
      input.add(
          groups.apply(row),
          times.apply(row),
          Arrays.stream(columns).mapToDouble(column -> column[at]).toArray());
    }
    return input;
  }

  /** The groups "g0", "g1" and so on, a row of each in turn until it runs out. */
  public static Input interleaved(double[]... groups) {
    Input input = new Input(GROUPED, row -> "line " + (row + 2));
    int longest = Arrays.stream(groups).mapToInt(group -> group.length).max().orElse(0);
    for (int row = 0; row < longest; row++) {
      for (int group = 0; group < groups.length; group++) {
        if (row < groups[group].length) {
          input.add("g" + group, null, new double[] {groups[group][row]});
        }
      }
    }
    return input;
  }

  public static List<List<Object>> rows(Table table) {
    List<List<Object>> rows = new ArrayList<>();
    for (Cursor cursor = table.rows(); cursor.next(); ) {
      rows.add(IntStream.range(0, table.columns().size()).mapToObj(cursor::get).toList());
    }
    return rows;
  }

  public static List<Object> cells(Result result, Output output, String column) {
    Table table = result.table(output);
    int index = table.indexOf(column);
    assertTrue(column + " in " + table.columns(), index >= 0);
    return rows(table).stream().map(row -> row.get(index)).toList();
  }

  public static double[] numbers(Result result, Output output, String column) {
    return cells(result, output, column).stream()
        .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
        .toArray();
  }

  public static Result forecast(ModelSet models, int horizon) {
    return new ForecastJob(horizon, 0.95).run(models, null, Monitor.NONE);
  }
}
