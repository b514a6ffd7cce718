package org.lsar.spark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;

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
import org.apache.spark.sql.types.DataTypes;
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
        List<@Nullable Object> key,
        Iterator<DatedRow> rows,
        @Nullable Object tableEnd,
        Monitor monitor);
  }

  private static final int USUAL_PARTITIONS = 200;

  /** The last column of the rows, with the newest time of all groups. */
  private static final String END = "end";

  private ManySeries() {}

  static FitTables fit(SeriesFrame input, Map<String, String> options) {
    GroupLearner learner = GroupLearner.of(input.columns(), options);
    boolean grouped = !input.keyTypes().isEmpty();
    Dataset<Row> rows = input.rows();
    return byGroup(
        input,
        grouped ? rows.crossJoin(broadcast(rows.agg(max(input.time()).as(END)))) : withNoEnd(input),
        learner.tables(),
        learner::fit);
  }

  static FitTables anomalies(SeriesFrame input, Map<String, String> options) {
    GroupDetector detector = GroupDetector.of(input.columns(), options);
    return byGroup(
        input,
        withNoEnd(input),
        detector.tables(),
        (key, rows, end, monitor) -> detector.detect(key, rows, monitor));
  }

  private static Dataset<Row> withNoEnd(SeriesFrame input) {
    return input.rows().withColumn(END, lit(null).cast(DataTypes.IntegerType));
  }

  private static FitTables byGroup(
      SeriesFrame input, Dataset<Row> withEnd, Map<String, List<Field>> tables, Work work) {
    Stacking stacking = new Stacking(tables);
    List<CellType> keyTypes = input.columns().keys().stream().map(CellType::of).toList();
    CellType timeType = CellType.of(input.columns().time());
    ZoneId zone = input.zone();
    int keys = keyTypes.size();
    Dataset<Row> stacked =
        KeyRuns.map(
            sorted(input, withEnd),
            keys,
            stacking.schema(),
            (first, rows) ->
                stacking.rows(
                    work.apply(
                        SparkRows.cells(first, keyTypes, zone),
                        SparkRows.map(rows, row -> dated(row, keys, timeType, zone)),
                        time(first, first.size() - 1, timeType, zone),
                        ofTask())));
    return new FitTables(stacked.persist(), stacking, input);
  }

  private static Dataset<Row> sorted(SeriesFrame input, Dataset<Row> rows) {
    Column[] keys = input.keys();
    Column[] order = Arrays.copyOf(keys, keys.length + 1);
    order[keys.length] = input.time();
    // A given number keeps Spark from merging partitions that are small, but slow to fit.
    int partitions =
        partitions(input.rows().sparkSession().conf().get("spark.sql.shuffle.partitions"));
    return (keys.length == 0 ? rows.repartition(1) : rows.repartition(partitions, keys))
        .sortWithinPartitions(order);
  }

  /** Some vendors' Spark allows "auto", for which Spark's own default stands. */
  static int partitions(String setting) {
    return setting.strip().matches("\\d+") ? Integer.parseInt(setting.strip()) : USUAL_PARTITIONS;
  }

  private static DatedRow dated(Row row, int timeColumn, CellType type, ZoneId zone) {
    double[] numbers = new double[row.size() - timeColumn - 2];
    for (int number = 0; number < numbers.length; number++) {
      numbers[number] = SparkRows.number(row, timeColumn + 1 + number);
    }
    return new DatedRow(time(row, timeColumn, type, zone), numbers);
  }

  private static @Nullable Object time(Row row, int column, CellType type, ZoneId zone) {
    return row.isNullAt(column) ? null : type.toCell(row.get(column), zone);
  }

  /** Stops with the task, and keeps to its one core. */
  private static Monitor ofTask() {
    Monitor monitor = TaskContext.get()::isInterrupted;
    return monitor.withThreads(1);
  }
}
