package org.lsar.spark;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.keyed.DatedPiece;
import org.lsar.core.keyed.PieceLearner;

/**
 * Cuts one series into equal ranges of time, sums each on an executor, and combines neighbours in a
 * tree. The cuts and the tree follow from the times alone, so neither the input's partitions nor a
 * repeated task can change a bit of the result.
 */
final class LongSeries {
  /** The step of the times is found from so many of the first. */
  private static final int EARLIEST_TIMES = 20_000;

  /** The pieces that one task combines. */
  private static final int BRANCHES = 32;

  private static final StructType PIECES =
      new StructType().add("piece", DataTypes.LongType).add("sums", DataTypes.BinaryType);

  private final SeriesFrame input;
  private final CellType timeType;

  /** A number that never falls as the time rises. */
  private final Column position;

  private final long rows;
  private final double firstPosition;
  private final double span;
  private final Object lastTime;

  private LongSeries(SeriesFrame input) {
    this.input = input;
    timeType = CellType.of(input.columns().time());
    Column time = input.time();
    Column number =
        timeType == CellType.LOCAL
            ? time.minus(LocalDateTime.of(1970, 1, 1, 0, 0)).cast(DataTypes.LongType)
            : input.instant();
    position = number.cast(DataTypes.DoubleType);
    Column dated = when(abs(position).lt(Double.POSITIVE_INFINITY), 1);
    Row all =
        input
            .rows()
            .agg(count(lit(1)), count(dated), min(position), max(position), max(time))
            .first();
    rows = all.getLong(0);
    if (rows == 0) {
      throw new BadInputException("The table has no rows. Supply a table with data.");
    }
    if (all.getLong(1) < rows) {
      throw new BadInputException(
          "The time column \"%s\" has no time in %s of its rows. Fill it in or remove them."
              .formatted(input.columns().time().name(), rows - all.getLong(1)));
    }
    firstPosition = all.getDouble(2);
    span = all.getDouble(3) - firstPosition;
    lastTime = timeType.toCell(all.get(4), input.zone());
  }

  static FitTables fit(SeriesFrame input, PieceLearner learner, int rowsPerPiece) {
    LongSeries series = new LongSeries(input);
    DatedPiece empty = learner.start(series.earliestTimes(), series.lastTime, series.rows);
    int count = Math.toIntExact((series.rows - 1) / rowsPerPiece + 1);
    Dataset<Row> pieces = series.accumulate(empty, count);
    while (count > 1) {
      count = (count - 1) / BRANCHES + 1;
      pieces = combineNeighbours(pieces, count);
    }
    List<Row> root = pieces.collectAsList();
    DatedPiece whole = root.isEmpty() ? empty : decode(root.get(0));
    Stacking stacking = new Stacking(learner.tables());
    List<Row> tables = stacking.rows(learner.finish(whole, Monitor.NONE));
    if (whole.rows() != series.rows) {
      throw new BadInputException(
          "The table had %s rows, and %s when it was read again. Save it first, and fit the copy."
              .formatted(series.rows, whole.rows()));
    }
    return new FitTables(
        input.rows().sparkSession().createDataFrame(tables, stacking.schema()), stacking, input);
  }

  /** Sorting only a range that should hold them spares the driver a list from each partition. */
  private List<Object> earliestTimes() {
    for (double share = 4.0 * EARLIEST_TIMES / rows; ; share *= 16) {
      List<Row> times =
          input
              .rows()
              .where(share < 1 ? position.leq(firstPosition + share * span) : lit(true))
              .select(input.time())
              .sort(input.time())
              .takeAsList(EARLIEST_TIMES);
      if (times.size() == EARLIEST_TIMES || share >= 1) {
        return times.stream().map(row -> timeType.toCell(row.get(0), input.zone())).toList();
      }
    }
  }

  private Dataset<Row> accumulate(DatedPiece empty, int count) {
    Column piece =
        least(
            floor(position.minus(firstPosition).multiply(span > 0 ? count / span : 0)),
            lit(count - 1L));
    // The pieces of a partition follow from the time, and one number alone sorts fastest.
    Dataset<Row> sorted =
        input
            .rows()
            .repartition(count, piece)
            .sortWithinPartitions(input.time())
            .select(piece, input.time(), input.value());
    CellType type = timeType;
    ZoneId zone = input.zone();
    return KeyRuns.map(
        sorted,
        1,
        PIECES,
        (first, run) -> {
          DatedPiece sums = empty.empty();
          run.forEachRemaining(
              row -> sums.accept(type.toCell(row.get(1), zone), SparkRows.number(row, 2)));
          return List.of(encode(first.getLong(0), sums));
        });
  }

  private static Dataset<Row> combineNeighbours(Dataset<Row> pieces, int parents) {
    Column parent = floor(col("piece").divide(BRANCHES));
    return KeyRuns.map(
        pieces
            .repartition(parents, parent)
            .sortWithinPartitions("piece")
            .select(parent, col("sums")),
        1,
        PIECES,
        (first, run) -> {
          DatedPiece sums = decode(run.next());
          run.forEachRemaining(later -> sums.combine(decode(later)));
          return List.of(encode(first.getLong(0), sums));
        });
  }

  /** Java's own serialisation, whichever the session prefers: Kryo cannot rebuild a record. */
  private static Row encode(long number, DatedPiece piece) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(piece);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return RowFactory.create(number, bytes.toByteArray());
  }

  private static DatedPiece decode(Row row) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(row.getAs(1)))) {
      return (DatedPiece) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "The driver and the executors have different jars of LSAR.", e);
    }
  }
}
