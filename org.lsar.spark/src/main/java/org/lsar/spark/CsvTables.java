package org.lsar.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.length;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.regexp_extract;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.translate;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.lsar.core.BadInputException;

/**
 * Reads and writes CSV. Spark's own guess of the types would cost a pass, and would take the stores
 * 7 and 007 for one. Its casts would turn a cell that they cannot read into a missing one.
 */
final class CsvTables {
  private static final int SAMPLED_TIMES = 1000;

  private static final List<String> MISSING =
      List.of(
          "", ".", "..", "...", "?", "-", "--", "\u2013", "\u2014", "na", "n/a", "n.a.", "#n/a",
          "#na", "<na>", "nan", "-nan", "nat", "null", "none", "\\n");

  private static final String DAY = "\\d{4}-\\d\\d-\\d\\d";
  private static final String CLOCK = DAY + "[T ]\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?";
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
  private static final String OFFSET = "(Z|[-+]\\d\\d(:?\\d\\d)?)";
  private static final String CLOCK_FORMAT = "yyyy-MM-dd'T'HH:mm:ss.SSSSSS";

  /** The start of what a spreadsheet would run. A signed number is harmless. */
  private static final String FORMULA = "(?!" + NUMBER + "$)\\s*[-=+@\uff1d\uff0b\uff0d\uff20]";

  /** How a column's times may be written, and their type. */
  private record Spelling(String pattern, DataType type) {}

  private static final Spelling DECIMALS = new Spelling(NUMBER, DataTypes.DoubleType);

  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling("-?\\d+", DataTypes.LongType),
          DECIMALS,
          new Spelling(DAY + "|\\d{4}-\\d\\d", DataTypes.DateType),
          new Spelling(CLOCK, DataTypes.TimestampNTZType),
          new Spelling(
              DAY + "[T ]\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?" + OFFSET, DataTypes.TimestampType));

  private CsvTables() {}

  /**
   * Reads files with a header. The times, values and regressors that the options name get their
   * types, and all else stays text.
   *
   * @param marker one more text that stands for a missing value
   */
  static Dataset<Row> read(
      SparkSession spark,
      String path,
      String separator,
      String marker,
      Map<String, String> options) {
    // Otherwise a row with too many cells, as a decimal comma makes, would pass.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    Dataset<Row> table =
        spark
            .read()
            .option("header", true)
            .option("sep", separator)
            .option("escape", "\"")
            .option("multiLine", hasOpenQuote(spark, path))
            .option("enforceSchema", false)
            .option("mode", "FAILFAST")
            .csv(path);
    List<String> missing = new ArrayList<>(MISSING);
    missing.add(marker.toLowerCase(Locale.ROOT));
    StructField time = SeriesFrame.single(table.schema(), options, "time");
    Spelling spelling = spelling(table, time.name(), missing);
    Column times = parsed(time.name(), spelling);
    if (spelling.type().equals(DataTypes.TimestampType)) {
      Column offset = regexp_extract(trim(SeriesFrame.column(time.name())), OFFSET + "$", 1);
      times =
          when(
              times.isNotNull(),
              struct(times.as(SeriesFrame.INSTANT), offset.as(SeriesFrame.OFFSET)));
    }
    table = typed(table, time.name(), times, missing, "a time like its first");
    for (String option : List.of("column", "regressors")) {
      for (StructField number : SeriesFrame.named(table.schema(), options, option)) {
        Column text = SeriesFrame.column(number.name());
        Column value = when(text.notEqual(marker), parsed(number.name(), DECIMALS));
        if (number.dataType().equals(DataTypes.StringType)) {
          table = typed(table, number.name(), value, missing, "a number with a decimal point");
        }
        if (marker.matches(NUMBER)) {
          // As on the command line, -200 also marks -200.0.
          table =
              table.withColumn(
                  number.name(), when(text.notEqual(Double.parseDouble(marker)), text));
        }
      }
    }
    return table;
  }

  /** Whether a cell may span lines. Spark then cannot share one file among its tasks. */
  private static boolean hasOpenQuote(SparkSession spark, String path) {
    Column quotes = length(col("value")).minus(length(translate(col("value"), "\"", "")));
    return !spark.read().text(path).where(quotes.mod(2).equalTo(1)).isEmpty();
  }

  /**
   * The cells that have a spelling, and null for others. A plain cast would take 40F for a number,
   * and throw in ANSI mode.
   */
  private static Column parsed(String name, Spelling spelling) {
    return when(
        trim(SeriesFrame.column(name)).rlike("^(" + spelling.pattern() + ")$"),
        expr("try_cast(trim(" + SeriesFrame.quoted(name) + ") AS " + spelling.type().sql() + ")"));
  }

  private static Column isPresent(Column text, List<String> missing) {
    return not(lower(trim(text)).isInCollection(missing));
  }

  private static Spelling spelling(Dataset<Row> table, String name, List<String> missing) {
    Column text = SeriesFrame.column(name);
    List<String> sample =
        table
            .where(isPresent(text, missing))
            .select(trim(text))
            .as(Encoders.STRING())
            .takeAsList(SAMPLED_TIMES);
    return SPELLINGS.stream()
        .filter(each -> sample.stream().allMatch(cell -> cell.matches(each.pattern())))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The times in \"%s\", which start with \"%s\", are not all numbers or all like 2024-12-31 or 2024-12-31T23:59:00. Write them so, or use Parquet."
                        .formatted(name, sample.get(0))));
  }

  /**
   * Replaces a column of text. Where the value is null and the text is not missing, Spark stops.
   */
  private static Dataset<Row> typed(
      Dataset<Row> table, String name, Column value, List<String> missing, String wanted) {
    Column text = SeriesFrame.column(name);
    Column complaint =
        concat(
            lit("The column \"" + name + "\" holds \""),
            text,
            lit("\", which is not " + wanted + ". Correct it, or mark it as missing with --na."));
    return table.withColumn(
        name, coalesce(value, when(isPresent(text, missing), raise_error(complaint))));
  }

  /** Writes a folder of files. Text that a spreadsheet would run gets an apostrophe. */
  static void write(Dataset<Row> table, String folder, boolean verbatim) {
    Column[] columns =
        Arrays.stream(table.schema().fields())
            .map(
                field -> {
                  Column cells = SeriesFrame.column(field.name());
                  boolean text = field.dataType().equals(DataTypes.StringType);
                  return verbatim
                      ? cells
                      : (text ? disarmed(cells) : cells)
                          .as(field.name().replaceFirst("^(?=" + FORMULA + ")", "'"));
                })
            .toArray(Column[]::new);
    table
        .select(columns)
        .write()
        .option("header", true)
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", false)
        .option("ignoreTrailingWhiteSpace", false)
        .option("timestampFormat", CLOCK_FORMAT + "XXX")
        .option("timestampNTZFormat", CLOCK_FORMAT)
        .csv(folder);
  }

  private static Column disarmed(Column text) {
    return when(text.rlike("^" + FORMULA), concat(lit("'"), text)).otherwise(text);
  }
}
