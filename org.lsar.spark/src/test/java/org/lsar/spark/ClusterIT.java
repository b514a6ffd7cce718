package org.lsar.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.lsar.spark.SameRows.assertAgree;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.FixMethodOrder;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.junit.runners.MethodSorters;
import org.lsar.core.BadInputException;

/**
 * The shaded jar on a real master and two workers, against the command line. The tests share one
 * session, which holds both workers; the last by name gives it up for spark-submit.
 */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class ClusterIT {
  private static final String SALES = "--column sales --time day --group store,item ";
  private static final String LOAD = "--column load --time at --missing split ";
  private static final String EXECUTOR_OPTIONS = "-XX:+UseSerialGC " + LocalCluster.QUICK_START;
  private static final String[] ROW_NUMBERS = {"First row", "Last row", "Peak row"};
  private static final int GROUPS = 40;

  private static LocalCluster cluster;
  private static SparkSession spark;
  private static Path salesFile;
  private static Path loadFile;
  private static int files;

  @Rule public final Timeout timeout = Timeout.seconds(300);

  @BeforeClass
  public static void start() throws IOException, InterruptedException {
    cluster = new LocalCluster();
    salesFile = Files.write(newFile(".csv"), salesLines());
    loadFile = Files.write(newFile(".csv"), loadLines());
  }

  @AfterClass
  public static void stop() {
    endSession();
    if (cluster != null) {
      cluster.close();
    }
  }

  private static void endSession() {
    if (spark != null) {
      spark.stop();
      spark = null;
    }
  }

  private static SparkSession spark() throws IOException {
    if (spark == null) {
      spark =
          cluster
              .session()
              .config("spark.executor.extraJavaOptions", EXECUTOR_OPTIONS)
              .config("spark.sql.session.timeZone", "Europe/Berlin")
              .config("spark.sql.datetime.java8API.enabled", true)
              .config("spark.sql.ansi.enabled", true)
              .getOrCreate();
    }
    spark.conf().set("spark.sql.shuffle.partitions", 3);
    return spark;
  }

  private static Path newFile(String ending) {
    return cluster.folder().resolve("file" + files++ + ending);
  }

  /**
   * Daily sales, with a price that is known three days further. One store has no name, one group is
   * too short, and others lack a day or a value.
   */
  private static List<String> salesLines() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("day,store,item,sales,price"));
    for (int group = 0; group < GROUPS; group++) {
      String key = List.of("North", "007", "7", "").get(group % 4) + "," + group / 4;
      int days = group == 5 ? 2 : 70 + group;
      double noise = 0;
      for (int day = 0; day < days + 3; day++) {
        noise = 0.5 * noise + random.nextGaussian();
        int price = 1 + random.nextInt(3);
        double sales = 50 + 4 * (day % 7) - 2 * price + noise;
        boolean unknown = day >= days || (group % 7 == 1 && day == 40);
        if (group % 7 != 2 || day != 30) {
          LocalDate date = LocalDate.of(2024, 1, 1).plusDays(day);
          lines.add(date + "," + key + "," + (unknown ? "" : sales) + "," + price);
        }
      }
    }
    return lines;
  }

  /** Hourly readings on a large offset, with absent times and missing values. */
  private static List<String> loadLines() {
    Random random = new Random(2);
    List<String> lines = new ArrayList<>(List.of("at,load"));
    double last = 0;
    double before = 0;
    for (int hour = 0; hour < 40_000; hour++) {
      double next = 1.2 * last - 0.5 * before + random.nextGaussian();
      before = last;
      last = next;
      if (hour < 20_000 || hour >= 20_030) {
        String value = hour % 9001 == 9000 ? "NA" : Double.toString(1e4 + next);
        lines.add(LocalDateTime.of(2015, 1, 1, 0, 0).plusHours(hour) + ":00," + value);
      }
    }
    return lines;
  }

  private static Dataset<Row> sales() throws IOException {
    String schema = "day DATE, store STRING, item SHORT, sales DOUBLE, price INT";
    return spark().read().option("header", true).schema(schema).csv(salesFile.toString());
  }

  private static Dataset<Row> load() throws IOException {
    return spark()
        .read()
        .option("header", true)
        .option("nullValue", "NA")
        .schema("at TIMESTAMP_NTZ, load DOUBLE")
        .csv(loadFile.toString());
  }

  /** The rows in so many partitions, in an order that has nothing to do with their times. */
  private static Dataset<Row> scrambled(Dataset<Row> table, int partitions) {
    String all = "(" + String.join(",", table.columns()) + ")";
    return settled(
        table
            .repartition(partitions, expr("hash" + all))
            .sortWithinPartitions(expr("xxhash64" + all)));
  }

  /** Keeps Spark's optimiser from dropping an order or a partitioning that the fit undoes. */
  private static Dataset<Row> settled(Dataset<Row> table) {
    return spark.createDataFrame(table.javaRDD(), table.schema());
  }

  private static List<String> words(String flags) {
    return List.of(flags.strip().split(" +"));
  }

  private static LsarSpark with(String flags) {
    LsarSpark lsar = new LsarSpark();
    List<String> words = words(flags);
    for (int index = 0; index < words.size(); index += 2) {
      lsar = lsar.option(words.get(index).substring(2), words.get(index + 1));
    }
    return lsar;
  }

  private static void succeed(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = newFile(".log");
    int code =
        cluster.run(command.redirectErrorStream(true).redirectOutput(log.toFile())).waitFor();
    assertEquals(Files.readString(log), 0, code);
  }

  /** The tables that the command line writes. */
  private static Map<String, List<List<String>>> commandLine(
      String command, Path file, String flags, String... tables)
      throws IOException, InterruptedException {
    List<String> args = new ArrayList<>(List.of(command, file.toString()));
    args.addAll(words(flags));
    Map<String, Path> written = new HashMap<>();
    for (String table : tables) {
      written.put(table, newFile(".csv"));
      args.addAll(List.of("--table", table, "--output", written.get(table).toString()));
    }
    ProcessBuilder lsar = LocalCluster.commandLine(args);
    lsar.command().add(1, LocalCluster.QUICK_START);
    succeed(lsar);
    return Stream.of(tables)
        .collect(Collectors.toMap(table -> table, table -> SameRows.of(written.get(table))));
  }

  /** Compares tables that have a row for each series, or for each series and its next cell. */
  private static void assertTables(
      Map<String, List<List<String>>> expected, FitTables actual, int groups, double share) {
    expected.forEach(
        (name, rows) ->
            assertAgree(
                rows,
                SameRows.of(actual.table(name)),
                groups + (name.equals("summary") ? 0 : name.equals("coefficients") ? 2 : 1),
                share));
  }

  /** Every cell of some tables, and closes them. */
  private static List<Set<List<String>>> cells(FitTables fit, String... tables) {
    try (fit) {
      return Stream.of(tables).map(name -> Set.copyOf(SameRows.of(fit.table(name)))).toList();
    }
  }

  @Test
  public void groupsEqualTheCommandLineForAnyPartitioningAndOrder() throws Exception {
    String flags = SALES + "--method auto";
    var expected = commandLine("fit", salesFile, flags, "summary", "forecast");
    assertEquals(GROUPS + 1, expected.get("summary").size());
    for (int partitions : new int[] {1, 7}) {
      Dataset<Row> rows = partitions == 1 ? sales() : scrambled(sales(), 5);
      spark.conf().set("spark.sql.shuffle.partitions", partitions);
      try (FitTables fit = with(flags).fit(rows)) {
        assertTables(expected, fit, 2, 0);
      }
    }
  }

  @Test
  public void groupsGiveTheAnomaliesOfTheCommandLine() throws Exception {
    List<String> lines =
        salesLines().stream()
            .map(line -> line.replaceFirst("^(2024-03-05,North,[34]),[^,]*", "$1,900"))
            .toList();
    Path file = Files.write(newFile(".csv"), lines);
    Dataset<Row> rows =
        spark().read().option("header", true).schema(sales().schema()).csv("" + file);
    for (String flags : List.of("--false-events 0.1", "--past-only")) {
      var expected = commandLine("anomalies", file, SALES + flags, "events", "rows", "summary");
      String options = SALES + flags.replace("only", "only true");
      try (FitTables found = with(options).anomalies(scrambled(rows, 5))) {
        assertAgree(expected.get("summary"), SameRows.of(found.summaries()), 2, 0);
        // Spark has no rows of a file, and carries no other columns along.
        List<List<String>> events = SameRows.of(found.table("events").drop(ROW_NUMBERS));
        assertAgree(only(expected.get("events"), events.get(0)), events, 5, 0);
        List<List<String>> scored = SameRows.of(found.table("rows"));
        assertAgree(only(expected.get("rows"), scored.get(0)), scored, 3, 0);
        List<Double> severities =
            events.stream().skip(1).map(e -> Double.valueOf(e.get(3))).toList();
        assertEquals(severities.stream().sorted(Comparator.reverseOrder()).toList(), severities);
        assertEquals(
            List.of("North", "2024-03-05"), List.of(events.get(1).get(0), events.get(1).get(6)));
      }
    }
    assertThrows(BadInputException.class, () -> with(SALES + "--horizon 3").anomalies(rows));
  }

  private static List<List<String>> only(List<List<String>> table, List<String> columns) {
    return table.stream()
        .map(row -> columns.stream().map(name -> row.get(table.get(0).indexOf(name))).toList())
        .toList();
  }

  @Test
  public void groupsTakeRegressorsAndSaveAnOrdinaryModelFile() throws Exception {
    String flags = SALES + "--method sarima --order 1 --ma-order 0 --regressors price --horizon 3";
    var expected = commandLine("fit", salesFile, flags, "summary", "forecast");
    Path model = Files.writeString(newFile(".json"), "an older file");
    Dataset<Row> rows = settled(sales().orderBy(col("day").desc()));
    try (FitTables fit = with(flags).fit(rows)) {
      assertTables(expected, fit, 2, 0);
      fit.saveModel(model.toString());
      assertTables(commandLine("forecast", model, "--horizon 3", "forecast"), fit, 2, 0);
    }
  }

  @Test
  public void groupsGiveQuantilesAndSumsBelowALimit() throws Exception {
    String flags = SALES + "--method auto --horizon 10 --quantiles 0.1,0.9 --sum-by week --max 72";
    var expected = commandLine("fit", salesFile, flags, "forecast", "totals");
    try (FitTables fit = with(flags).fit(sales())) {
      assertTables(expected, fit, 2, 0);
      assertEquals(0, fit.forecasts().where("`Quantile 0.9` > 72").count());
      assertEquals(
          sales().schema().apply("item").dataType(),
          fit.table("totals").schema().apply("item").dataType());
    }
  }

  @Test
  public void groupsThatAllFailAreRowsWithTheirReasons() throws IOException {
    Dataset<Row> twice =
        sales()
            .union(sales().withColumn("sales", col("sales").plus(1)))
            .withColumnRenamed("item", "error");
    try (FitTables fit = with("--column sales --time day --group store,error").fit(twice)) {
      List<Row> rows = fit.summaries().select("error (#1)", "Error").collectAsList();
      assertEquals(GROUPS, rows.size());
      rows.forEach(row -> assertTrue(row.getString(1).contains("has 2024-01-01 twice")));
      assertEquals(0, fit.forecasts().count());
    }
  }

  @Test
  public void groupsAreFittedOnceForAllTables() throws IOException {
    Path copy = Files.copy(salesFile, newFile(".csv"));
    Dataset<Row> rows =
        spark().read().option("header", true).schema(sales().schema()).csv(copy.toString());
    try (FitTables fit = with(SALES + "--horizon 2").fit(rows)) {
      assertEquals(GROUPS, fit.summaries().count());
      String plan = fit.forecasts().queryExecution().sparkPlan().collectLeaves().head().nodeName();
      assertTrue(plan, plan.contains("InMemory"));
      Files.delete(copy);
      assertEquals(2 * (GROUPS - 1), fit.forecasts().count());
    }
  }

  @Test
  public void longFitAgreesWithTheCommandLineForAnyPartitioningAndOrder() throws Exception {
    String flags = LOAD + "--max-order 30 --horizon 5";
    String[] tables = {"summary", "forecast", "coefficients", "order-path"};
    var expected = commandLine("fit", loadFile, flags, tables);
    FitTables whole = with(flags).fitLong(load());
    assertTables(expected, whole, 0, 1e-9);
    // Forty pieces need two levels of the tree.
    LsarSpark small = with(flags + " --piece-rows 1000");
    FitTables cut = small.fitLong(scrambled(load(), 3));
    assertTables(expected, cut, 0, 1e-9);
    Path model = newFile(".json");
    cut.saveModel(model.toString());
    assertTables(commandLine("forecast", model, "--horizon 5", "forecast"), cut, 0, 0);
    FitTables reversed = small.fitLong(settled(load().orderBy(col("at").desc())));
    assertEquals(cells(cut, "model"), cells(reversed, "model"));
  }

  @Test
  public void longFitOffersRollageAmarAndThePacf() throws Exception {
    Dataset<Row> rows = scrambled(load(), 2);
    String pieces = " --piece-rows 15000";
    for (String method : List.of("rollage", "amar")) {
      String flags = LOAD + "--max-order 30 --horizon 2 --method " + method;
      var expected = commandLine("fit", loadFile, flags, "summary", "forecast");
      assertTables(expected, with(flags + pieces).fitLong(rows), 0, 1e-9);
    }
    var expected =
        commandLine("pacf", loadFile, LOAD + "--max-order 30", "summary", "correlations");
    assertTables(expected, with(LOAD + "--max-order 30" + pieces).pacf(rows), 0, 1e-9);
  }

  @Test
  public void longFitKeepsTheWallClockOfTheSessionsZone() throws IOException {
    // The last of these mornings is that before the clocks go forward.
    Dataset<Row> mornings =
        spark()
            .range(-99, 1)
            .selectExpr(
                "TIMESTAMP'2024-03-30 09:00:00' + make_interval(0, 0, 0, int(id)) AS at",
                "hash(id) AS load");
    FitTables fit = with(LOAD + "--order 1 --horizon 1").fitLong(mornings);
    assertEquals("2024-03-31T07:00:00Z", fit.forecasts().first().getAs("at").toString());
  }

  private static void assertRefused(Runnable action, String words) {
    String message = assertThrows(BadInputException.class, action::run).getMessage();
    assertTrue(message, message.contains(words));
  }

  @Test
  public void mistakesAreNamed() throws IOException {
    Dataset<Row> sales = sales();
    Dataset<Row> load = load().limit(100);
    assertRefused(() -> with("--column sales").fit(sales), "--time");
    assertRefused(() -> with("--column sale --time day").fit(sales), "no column \"sale\"");
    assertRefused(() -> with("--column sales --time store").fit(sales), "type string");
    assertRefused(() -> with(SALES).fitLong(sales), "no groups");
    assertRefused(() -> with(LOAD).fitLong(load.union(load)), "2015-01-01T00:00 twice");
    Dataset<Row> undated = load.withColumn("at", lit(Double.NaN));
    assertRefused(() -> with(LOAD).fitLong(undated), "no time in 100 of its rows");
  }

  private static void assertSurvivesAKill(Supplier<Object> job) throws Exception {
    spark.conf().set("spark.sql.shuffle.partitions", 32);
    Object undisturbed = job.get();
    assertEquals(2, cluster.executors().size());
    spark.sparkContext().listenerBus().waitUntilEmpty();
    WorkerKiller killer = new WorkerKiller(cluster, spark.sparkContext().applicationId());
    spark.sparkContext().addSparkListener(killer);
    try {
      assertEquals(undisturbed, job.get());
      assertTrue(killer.struckARunningTask());
      assertEquals(2, killer.killed().size());
      assertFalse(killer.killed().get(0).isAlive());
    } finally {
      spark.sparkContext().removeSparkListener(killer);
      cluster.addWorkers(killer.killed().isEmpty() ? 0 : 1);
    }
  }

  /** Waits for the executor of a worker that has replaced another. */
  private static void awaitBothExecutors() throws IOException, InterruptedException {
    while (spark().sparkContext().getExecutorIds().size() < 2) {
      Thread.sleep(100);
    }
  }

  @Test
  public void resultsOfGroupsSurviveAKilledWorker() throws Exception {
    awaitBothExecutors();
    Dataset<Row> rows = scrambled(sales(), 4);
    assertSurvivesAKill(
        () -> cells(with(SALES + "--method arma").fit(rows), "summary", "forecast", "model"));
  }

  @Test
  public void resultsOfTheLongFitSurviveAKilledWorker() throws Exception {
    awaitBothExecutors();
    Dataset<Row> rows = scrambled(load(), 4);
    LsarSpark lsar = with(LOAD + "--max-order 30 --piece-rows 1300");
    assertSurvivesAKill(() -> cells(lsar.fitLong(rows), "summary", "forecast", "model"));
  }

  /** Runs the program in this session, and returns its messages. */
  private static String program(int code, String command, Path input, String flags, Path output)
      throws IOException {
    List<String> args = new ArrayList<>(List.of(command, input.toString()));
    args.addAll(words(flags));
    args.addAll(List.of("--output", output.toString()));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int actual = SubmitMain.run(args, spark(), new PrintStream(err, true, UTF_8));
    assertEquals(err.toString(UTF_8), code, actual);
    return err.toString(UTF_8);
  }

  private static List<List<String>> readCsv(Path folder) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    try (Stream<Path> parts = Files.list(folder)) {
      for (Path part : parts.filter(each -> each.toString().endsWith(".csv")).toList()) {
        rows.addAll(SameRows.of(part).stream().skip(rows.isEmpty() ? 0 : 1).toList());
      }
    }
    return rows;
  }

  @Test
  public void programReadsParquetAndCsvAlike() throws IOException {
    Path parquet = newFile("");
    load().write().parquet(parquet.toString());
    Path first = newFile("");
    Path second = newFile("");
    program(0, "pacf", parquet, LOAD + "--max-order=3 --log --table correlations", first);
    program(0, "pacf", loadFile, LOAD + "--max-order=3 --log --table correlations", second);
    Dataset<Row> written = spark.read().parquet(first + "/correlations");
    assertAgree(SameRows.of(written), readCsv(second.resolve("correlations")), 1, 0);
    assertTrue(program(2, "pacf", parquet, LOAD, first).contains("exists"));
  }

  @Test
  public void programKeepsTextAsTextAndRefusesABadCell() throws IOException {
    List<String> lines = new ArrayList<>(List.of("t,name,y"));
    for (int row = 0; row < 40; row++) {
      lines.add(row / 2 + "," + (row % 2 == 0 ? "=1+1" : "-5") + "," + row * row % 11);
    }
    lines.addAll(List.of("20,=1+1,-200.0", "20,-5,-200"));
    String flags = "--column y --time t --group name --table summary --na=-200";
    Path output = newFile("");
    program(0, "fit", Files.write(newFile(".csv"), lines), flags, output);
    assertEquals(
        List.of("'=1+1", "-5"),
        SameRows.sorted(readCsv(output.resolve("summary")), 1).stream()
            .map(row -> row.get(0))
            .toList());
    assertEquals(
        List.of("20", "20"),
        SameRows.sorted(readCsv(output.resolve("summary")), 1).stream()
            .map(row -> row.get(2))
            .toList());
    lines.add("21,-5,1O");
    String message = program(2, "fit", Files.write(newFile(".csv"), lines), flags, newFile(""));
    assertTrue(message, message.contains("\"y\" holds \"1O\""));
  }

  /** Hours with a peak at 08:00 on the wall clock, across a change of the offset. */
  @Test
  public void programKeepsTheOffsetsOfAFileInAnyZone() throws Exception {
    Random random = new Random(3);
    List<String> lines = new ArrayList<>(List.of("at,y"));
    ZonedDateTime start = ZonedDateTime.of(2024, 3, 1, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    for (int hour = 0; hour < 32 * 24 + 6; hour++) {
      ZonedDateTime time = start.plusHours(hour);
      lines.add(
          time.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
              + ","
              + ((time.getHour() == 8 ? 100 : 20) + random.nextGaussian()));
    }
    Path file = Files.write(newFile(".csv"), lines);
    spark().conf().set("spark.sql.session.timeZone", "GMT+8:00");
    try {
      Path output = newFile("");
      program(0, "fit", file, "--column y --time at --method auto --horizon 2", output);
      List<List<String>> rows = SameRows.sorted(readCsv(output.resolve("forecast")), 1);
      List<String> peak =
          rows.stream().filter(row -> row.get(0).equals("2")).findFirst().orElseThrow();
      assertEquals(
          Instant.parse("2024-04-02T06:00:00Z"), OffsetDateTime.parse(peak.get(1)).toInstant());
      assertEquals(100, Double.parseDouble(peak.get(2)), 5);
      program(
          0, "fit-long", file, "--column y --time at --max-order 3 --table forecast", newFile(""));
    } finally {
      spark().conf().set("spark.sql.session.timeZone", "Europe/Berlin");
    }
  }

  @Test
  public void programReadsMissingCellsLineBreaksAndCopiesAsTheCommandLineDoes() throws Exception {
    List<String> lines = new ArrayList<>(List.of("day,shop,y,note"));
    for (int row = 0; row < 76; row++) {
      String value = row == 5 ? "NA" : Integer.toString(row * row % 11);
      lines.add(
          LocalDate.of(2020, 1, 1).plusMonths(row % 40)
              + ","
              + row / 40
              + ","
              + value
              + ","
              + (row == 7 ? "\"two\nlines\"" : ""));
    }
    lines.add(lines.get(20));
    String flags = "--column y --time day --group shop --order 2 --horizon 3";
    Path file = Files.write(newFile(".csv"), lines);
    Path output = newFile("");
    program(0, "fit", file, flags, output);
    assertTrue(readCsv(output.resolve("summary")).toString().contains("ends 4 rows early"));
    assertAgree(
        commandLine("fit", file, flags, "forecast").get("forecast"),
        readCsv(output.resolve("forecast")),
        2,
        0);
    for (String row : List.of("2023-05-01,0,40F,", "2023-13-01,0,4,")) {
      Path bad =
          Files.write(newFile(".csv"), Stream.concat(lines.stream(), Stream.of(row)).toList());
      String message = program(2, "fit", bad, flags, newFile(""));
      assertTrue(
          message, message.contains(row.contains("F") ? "holds \"40F\"" : "holds \"2023-13-01\""));
    }
  }

  @Test
  public void theJarHoldsNoClassThatSparkHasToo() throws IOException {
    try (JarFile jar = new JarFile(LocalCluster.JAR.toFile())) {
      List<String> classes =
          jar.stream()
              .map(entry -> entry.getName())
              .filter(name -> name.endsWith(".class"))
              .toList();
      assertTrue(classes.contains("org/lsar/shaded/gson/JsonParser.class"));
      assertEquals(
          List.of(), classes.stream().filter(name -> !name.startsWith("org/lsar/")).toList());
    }
  }

  @Test
  public void theJarRunsUnderSparkSubmit() throws Exception {
    endSession();
    String flags = SALES + "--horizon 4";
    Path output = newFile("");
    List<String> args =
        new ArrayList<>(List.of("--conf", "spark.executor.extraJavaOptions=" + EXECUTOR_OPTIONS));
    args.addAll(List.of("--conf", "spark.sql.shuffle.partitions=3", LocalCluster.JAR.toString()));
    args.addAll(List.of("fit", salesFile.toString(), "--output", output.toString()));
    args.addAll(words(flags + " --table forecast"));
    succeed(cluster.submit(args, LocalCluster.QUICK_START));
    var expected = commandLine("fit", salesFile, flags, "forecast");
    assertAgree(expected.get("forecast"), readCsv(output.resolve("forecast")), 3, 0);
  }
}
