package org.lsar.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import org.lsar.core.keyed.Field;
import org.lsar.core.keyed.GroupLearner;

/**
 * The tables of one fit. They are computed together, and Spark keeps them until this is closed.
 * Each starts with the group columns, and its rows have no order, but for anomalies' "events",
 * which come strongest first.
 */
public final class FitTables implements AutoCloseable {
  private static final String MODEL = "model";

  private final Dataset<Row> stacked;
  private final Stacking stacking;
  private final List<DataType> keyTypes;
  private final ZoneId zone;

  FitTables(Dataset<Row> stacked, Stacking stacking, SeriesFrame input) {
    this.stacked = stacked;
    this.stacking = stacking;
    keyTypes = input.keyTypes();
    zone = input.zone();
  }

  /** A row for each series and step ahead. */
  public Dataset<Row> forecasts() {
    return table("forecast");
  }

  /** A row for each series. For one that has no forecast, the column Error says why. */
  public Dataset<Row> summaries() {
    return table("summary");
  }

  /** The names that {@link #table} takes. */
  public List<String> tableNames() {
    return stacking.names();
  }

  /** A table by the name that the command line gives it, or "model" for each group's model file. */
  public Dataset<Row> table(String name) {
    Dataset<Row> packed = stacking.select(stacked, name);
    List<Field> fields = stacking.fields(name);
    Column[] columns = new Column[fields.size()];
    // Spark takes "model" and "Model" for one name. Of two such columns, the earlier is renamed.
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (int index = columns.length - 1; index >= 0; index--) {
      Field field = fields.get(index);
      String free = field.name();
      for (int number = 1; !taken.add(free); number++) {
        free = field.name() + " (#" + number + ")";
      }
      Column cells = CellType.of(field).unpack(col(packed.columns()[index]));
      columns[index] = (index < keyTypes.size() ? cells.cast(keyTypes.get(index)) : cells).as(free);
    }
    Dataset<Row> table = packed.select(columns);
    return name.equals("events") ? table.sort(col("Severity").desc()) : table;
  }

  /**
   * Saves all models as one file, which {@code lsar forecast} and the nodes open. They pass through
   * the driver. A file that is there is replaced once the new one is complete.
   *
   * @param file a path on any of Hadoop's file systems
   * @throws org.lsar.core.BadInputException if no series has a model
   */
  public void saveModel(String file) throws IOException {
    Path path = new Path(file);
    FileSystem named =
        path.getFileSystem(stacked.sparkSession().sparkContext().hadoopConfiguration());
    // The raw system writes no checksum file beside the model.
    FileSystem files = named instanceof LocalFileSystem local ? local.getRawFileSystem() : named;
    if (files.exists(path) && files.getFileStatus(path).isDirectory()) {
      throw new IOException(file + " is a folder. Name a file for the model.");
    }
    Path partial = path.suffix("." + UUID.randomUUID() + ".part");
    boolean complete = false;
    try (OutputStream out = files.create(partial)) {
      GroupLearner.writeModelFile(modelRows(), out);
      complete = true;
    } finally {
      if (!complete) {
        files.delete(partial, false);
      }
    }
    // Some file systems do not rename onto a file.
    if (!files.rename(partial, path)
        && !(files.delete(path, false) && files.rename(partial, path))) {
      throw new IOException("The model is saved as " + partial + ", but cannot be renamed.");
    }
  }

  /** The rows of the models in the order of their keys, one partition at a time. */
  private Iterator<List<@Nullable Object>> modelRows() {
    Dataset<Row> packed = stacking.select(stacked, MODEL);
    Column[] keys =
        Arrays.stream(packed.columns(), 0, keyTypes.size())
            .map(SeriesFrame::column)
            .toArray(Column[]::new);
    List<CellType> types = stacking.fields(MODEL).stream().map(CellType::of).toList();
    return SparkRows.map(
        (keys.length == 0 ? packed : packed.sort(keys)).toLocalIterator(),
        row -> SparkRows.cells(row, types, zone));
  }

  /** Lets Spark drop the tables. One that is used afterwards is computed again. */
  @Override
  public void close() {
    stacked.unpersist();
  }
}
