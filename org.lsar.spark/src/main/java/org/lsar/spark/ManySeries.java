package org.lsar.spark;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.keyed.DatedRow;
import org.lsar.core.keyed.Field;
import org.lsar.core.keyed.GroupDetector;
import org.lsar.core.keyed.GroupLearner;

/**
 * Brings each group's rows together in the order of their times, and takes the groups one by one.
 */
final class ManySeries {
  /** Gives the rows that one group adds to each table. */
  @FunctionalInterface
  private interface Work extends Serializable {
    Map<String, List<List<@Nullable Object>>> apply(
        List<@Nullable Object> key, Iterator<DatedRow> rows, Monitor monitor);
  }

  private ManySeries() {}

  static FitTables fit(SeriesFrame input, Map<String, String> options) {
    GroupLearner learner = GroupLearner.of(input.columns(), options);
    return byGroup(input, learner.tables(), learner::fit);
  }

  static FitTables anomalies(SeriesFrame input, Map<String, String> options) {
    GroupDetector detector = GroupDetector.of(input.columns(), options);
    return byGroup(input, detector.tables(), detector::detect);
  }

  private static FitTables byGroup(SeriesFrame input, Map<String, List<Field>> tables, Work work) {
    Stacking stacking = new Stacking(tables);
    List<CellType> keyTypes = input.columns().keys().stream().map(CellType::of).toList();
    CellType timeType = CellType.of(input.columns().time());
    ZoneId zone = input.zone();
    int keys = keyTypes.size();
    Dataset<Row> stacked =
        KeyRuns.map(
            sorted(input),
            keys,
            stacking.schema(),
            (first, rows) ->
                stacking.rows(
                    work.apply(
                        SparkRows.cells(first, keyTypes, zone),
                        SparkRows.map(rows, row -> dated(row, keys, timeType, zone)),
                        ofTask())));
    return new FitTables(stacked.persist(), stacking, input);
  }

  private static Dataset<Row> sorted(SeriesFrame input) {
    Column[] keys = input.keys();
    Column[] order = Arrays.copyOf(keys, keys.length + 1);
    order[keys.length] = input.time();
    // A given number keeps Spark from merging partitions that are small, but slow to fit.
    int partitions =
        Integer.parseInt(input.rows().sparkSession().conf().get("spark.sql.shuffle.partitions"));
    Dataset<Row> rows = input.rows();
    return (keys.length == 0 ? rows.repartition(1) : rows.repartition(partitions, keys))
        .sortWithinPartitions(order);
  }

  private static DatedRow dated(Row row, int timeColumn, CellType type, ZoneId zone) {
    double[] numbers = new double[row.size() - timeColumn - 1];
    for (int number = 0; number < numbers.length; number++) {
      numbers[number] = SparkRows.number(row, timeColumn + 1 + number);
    }
    return new DatedRow(
        row.isNullAt(timeColumn) ? null : type.toCell(row.get(timeColumn), zone), numbers);
  }

  /** Stops with the task, and keeps to its one core. */
  private static Monitor ofTask() {
    Monitor monitor = TaskContext.get()::isInterrupted;
    return monitor.withThreads(1);
  }
}
