package org.lsar.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;

import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkException;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;

/** The program for spark-submit. The exit code is 0 on success and 2 for bad input or options. */
public final class SubmitMain {
  private static final int BAD_INPUT = 2;

  private static final String USAGE =
      """
      Usage: spark-submit lsar-spark.jar COMMAND INPUT --column NAME --time NAME --output FOLDER ...
        fit        Fit and forecast each --group, by any --method of one series.
        fit-long   Fit and forecast one long series, by --method exact, rollage or amar.
        pacf       Compute the ACF and the PACF of one long series.
        anomalies  Find the anomalies of each --group.
      The options of "lsar fit", "pacf" and "anomalies" choose the method. These concern the files:
        --format csv|parquet   That of the input and the output. Default: csv if INPUT has ".csv".
        --table A,B            The tables to write. Default: all but "model".
        --save FILE            Save the models to this file.
        --separator CHAR, --na TEXT, --verbatim   For CSV, as on the command line.""";

  private final String command;
  private final String input;
  private final Map<String, String> options;
  private final String output;
  private final boolean csv;
  private final boolean verbatim;
  private final String separator;
  private final String marker;
  private final @Nullable String tables;
  private final @Nullable String save;

  private SubmitMain(List<String> args) {
    if (args.size() < 2 || !List.of("fit", "fit-long", "pacf", "anomalies").contains(args.get(0))) {
      throw new BadInputException("Name a command and its input.\n" + USAGE);
    }
    command = args.get(0);
    input = args.get(1);
    options = flags(args.subList(2, args.size()));
    if (!options.containsKey("output")) {
      throw new BadInputException("Name a new folder for the tables, with --output FOLDER.");
    }
    output = take("output", "");
    String format =
        take("format", input.toLowerCase(Locale.ROOT).contains(".csv") ? "csv" : "parquet");
    csv = format.equalsIgnoreCase("csv");
    if (!csv && !format.equalsIgnoreCase("parquet")) {
      throw new BadInputException("--format is \"" + format + "\". Give csv or parquet.");
    }
    for (String option : List.of("separator", "na", "verbatim")) {
      if (!csv && options.containsKey(option)) {
        throw new BadInputException("--" + option + " applies only to CSV. Add --format csv.");
      }
    }
    verbatim = Boolean.parseBoolean(take("verbatim", "false"));
    separator = take("separator", ",").replace("tab", "\t").replace("space", " ");
    marker = take("na", "");
    tables = options.remove("table");
    save = options.remove("save");
    if (save != null && command.equals("anomalies")) {
      throw new BadInputException("--save does not apply to anomalies. Leave it out.");
    }
  }

  private String take(String option, String absent) {
    return Objects.requireNonNullElse(options.remove(option), absent);
  }

  /** Reads "--name value", "--name=value", and "--name" alone as a switch that is on. */
  private static Map<String, String> flags(List<String> args) {
    Map<String, String> flags = new HashMap<>();
    for (int index = 0; index < args.size(); index++) {
      String flag = args.get(index);
      if (!flag.startsWith("--")) {
        throw new BadInputException("\"" + flag + "\" belongs to no option.\n" + USAGE);
      }
      String[] parts = flag.substring(2).split("=", 2);
      boolean followed = index + 1 < args.size() && !args.get(index + 1).startsWith("--");
      String value = parts.length == 2 ? parts[1] : followed ? args.get(++index) : null;
      if (value == null && List.of("output", "save").contains(parts[0])) {
        throw new BadInputException(flag + " has no value. Give it a path.");
      }
      if (flags.put(parts[0], value == null ? "true" : value) != null) {
        throw new BadInputException(
            "--" + parts[0] + " is given twice. Give it once, and a list as A,B.");
      }
    }
    return flags;
  }

  /** Runs a command in a session of its own. */
  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().appName("LSAR").getOrCreate();
    int code;
    try {
      code = run(List.of(args), spark, System.err);
    } finally {
      spark.stop();
    }
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Returns the exit code. */
  static int run(List<String> args, SparkSession spark, PrintStream err) {
    try {
      new SubmitMain(args).run(spark, err);
      return 0;
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      if (e instanceof RuntimeException bug
          && !(e instanceof BadInputException || e instanceof SparkThrowable)) {
        throw bug;
      }
      Throwable cause = e;
      while (e instanceof SparkException && cause.getCause() != null) {
        cause = cause.getCause();
      }
      err.println("lsar: " + cause.getMessage());
      return BAD_INPUT;
    }
  }

  private void run(SparkSession spark, PrintStream err) throws IOException {
    Path folder = new Path(output);
    if (folder.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(folder)) {
      throw new BadInputException(output + " exists. Remove it, or name another --output.");
    }
    Dataset<Row> data =
        csv
            ? CsvTables.read(spark, input, separator, marker, options)
            : spark.read().parquet(input);
    LsarSpark lsar = new LsarSpark(options);
    try (FitTables fit =
        switch (command) {
          case "fit" -> lsar.fit(data);
          case "fit-long" -> lsar.fitLong(data);
          case "anomalies" -> lsar.anomalies(data);
          default -> lsar.pacf(data);
        }) {
      List<String> names =
          tables != null
              ? List.of(tables.split(",", -1))
              : fit.tableNames().stream().filter(name -> !name.equals("model")).toList();
      // A wrong name must show before the groups are fitted.
      List<Dataset<Row>> chosen = names.stream().map(fit::table).toList();
      report(fit.summaries(), err);
      for (int index = 0; index < names.size(); index++) {
        String path = output + "/" + names.get(index);
        if (csv) {
          CsvTables.write(chosen.get(index), path, verbatim);
        } else {
          chosen.get(index).write().parquet(path);
        }
      }
      if (save != null) {
        fit.saveModel(save);
      }
    }
  }

  /** Counts the series that failed or have warnings, and refuses a run in which none succeeded. */
  private static void report(Dataset<Row> summaries, PrintStream err) {
    Row all =
        summaries
            .agg(
                count(lit(1)),
                count(col("Error")),
                min(col("Error")),
                count(col("Warnings")),
                min(col("Warnings")))
            .first();
    long series = all.getLong(0);
    if (series == 0) {
      throw new BadInputException("The table has no rows. Supply a table with data.");
    }
    if (all.getLong(1) == series) {
      throw new BadInputException(
          (series == 1 ? "" : "All " + series + " groups failed, one of them so: ") + all.get(2));
    }
    err.println("lsar: " + (series - all.getLong(1)) + " of " + series + " series have a result.");
    if (all.getLong(1) > 0) {
      err.println("lsar: The summary has " + all.get(1) + " with an error, such as: " + all.get(2));
    }
    if (all.getLong(3) > 0) {
      err.println("lsar: The summary has " + all.get(3) + " with warnings, such as: " + all.get(4));
    }
  }
}
