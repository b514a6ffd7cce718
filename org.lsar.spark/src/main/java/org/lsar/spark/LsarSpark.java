package org.lsar.spark;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.lsar.core.BadInputException;
import org.lsar.core.keyed.PieceLearner;
import org.lsar.core.keyed.SeriesColumns;

/**
 * Fits the series of a DataFrame, whose rows may have any order and any partitions. The options are
 * named as the command line's flags, and "column" and "time" are required. Immutable.
 *
 * <pre>{@code
 * FitTables fit =
 *     new LsarSpark()
 *         .option("column", "sales").option("time", "date").option("group", "store,item")
 *         .option("method", "auto").option("horizon", 12)
 *         .fit(sales);
 * fit.forecasts().show();
 * }</pre>
 *
 * <p>A wrong option or column throws a {@link BadInputException} before any row is read.
 */
public final class LsarSpark {
  private static final String PIECE_ROWS = "piece-rows";
  private static final int USUAL_PIECE_ROWS = 1_000_000;

  private final Map<String, String> options;

  /** Has no options yet. */
  public LsarSpark() {
    this(Map.of());
  }

  LsarSpark(Map<String, String> options) {
    this.options = Map.copyOf(options);
  }

  /** These options and one more: text, a number, true or false for a switch, or a list as "A,B". */
  public LsarSpark option(String name, Object value) {
    Map<String, String> more = new HashMap<>(options);
    more.put(name, value.toString());
    return new LsarSpark(more);
  }

  /**
   * Fits and forecasts each group on one executor, by any learner of one series. The work starts
   * when a table is first used. A group that fails is a row of the summaries with its reason.
   */
  public FitTables fit(Dataset<Row> data) {
    return ManySeries.fit(SeriesFrame.of(data, options), learnerOptions());
  }

  /**
   * Finds the anomalies of each group on one executor, and gives the tables "events", "rows" and
   * "summary". A group that cannot be judged is a row of the summaries with its reason.
   */
  public FitTables anomalies(Dataset<Row> data) {
    return ManySeries.anomalies(SeriesFrame.of(data, options), learnerOptions());
  }

  /**
   * Fits and forecasts one series on all executors, at once, by the method exact, rollage or amar.
   *
   * @throws BadInputException if a time is missing or repeated, or the series cannot be fitted
   */
  public FitTables fitLong(Dataset<Row> data) {
    return inPieces(data, PieceLearner::of);
  }

  /** As {@link #fitLong}, but gives the table "correlations", with the ACF and the PACF. */
  public FitTables pacf(Dataset<Row> data) {
    return inPieces(data, PieceLearner::ofPacf);
  }

  private FitTables inPieces(
      Dataset<Row> data, BiFunction<SeriesColumns, Map<String, String>, PieceLearner> learners) {
    SeriesFrame input = SeriesFrame.of(data, options);
    Map<String, String> own = learnerOptions();
    String given = own.remove(PIECE_ROWS);
    if (given != null && !given.matches("[1-9][0-9]{0,8}")) {
      throw new BadInputException(
          "--%s is \"%s\". Give a whole number, such as %s."
              .formatted(PIECE_ROWS, given, USUAL_PIECE_ROWS));
    }
    return LongSeries.fit(
        input,
        learners.apply(input.columns(), own),
        given == null ? USUAL_PIECE_ROWS : Integer.parseInt(given));
  }

  private Map<String, String> learnerOptions() {
    Map<String, String> own = new HashMap<>(options);
    own.keySet().removeAll(SeriesFrame.OPTIONS);
    return own;
  }
}
