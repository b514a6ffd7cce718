package org.lsar.knime.tests;

import static org.lsar.knime.tests.Canvas.place;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.knime.core.node.workflow.FlowVariable;

/** Writes the files in workflows/. They are saved reset, and carry their data with them. */
public final class Templates implements Callable<Void> {
  static final int SENSORS = 20;
  static final int HOURS = 14 * 24;

  private static final Path SUNSPOTS = Project.example("sunspots_yearly.csv");
  private static final String[] ACTIVITY_BY_YEAR = {"column", "SUNACTIVITY", "timeColumn", "YEAR"};

  static Path file(String name) {
    return Project.ROOT.resolve("workflows").resolve(name + ".knwf");
  }

  @Override
  public Void call() throws Exception {
    write("1-identify-fit-forecast", identifyFitForecast());
    write("2-lsar-against-exact", lsarAgainstExact());
    write("3-rollage-and-arma", rollageAndArma());
    write("4-multiscale-amar", multiscale());
    write("5-sensors-by-group", sensorsByGroup());
    write("6-batch-forecast", batch());
    write("7-sales-by-store-and-item", sales());
    write("8-hourly-load", hourlyLoad());
    write("9-monthly-totals-and-safety-stock", planning());
    write("10-anomalies-and-alarms", anomalies());
    return null;
  }

  /** Adds the nodes that read {@link SensorData}, in the first two columns. */
  static Node.Output sensors(Workflow workflow, int sensors, int hours) throws Exception {
    Node reader = BaseNodes.embeddedCsvReader(workflow, SensorData.write(sensors, hours));
    place(0, 0, "Simulated readings", reader);
    return place(1, 0, "Time as date-time", BaseNodes.parseTimes(reader.output(0), "Time"))
        .output(0);
  }

  private static void write(String name, Workflow workflow) throws Exception {
    try (workflow) {
      workflow.manager().resetAndConfigureAll();
      Archive.publish(workflow, file(name));
    }
  }

  private static Workflow identifyFitForecast() throws Exception {
    Workflow flow =
        Canvas.create(
            "Identify, fit and forecast",
            """
            <p>Press <b>Execute all</b>, then select a node to see its view. The data are the yearly
            sunspot numbers of 1700 to 2008 (public domain).</p>
            <ol><li><b>Autocorrelation</b>: the last PACF bar outside the band suggests the order.</li>
            <li><b>AR Learner</b> fits the first 80% of the years. Split a series by time, never at random.</li>
            <li><b>Predictor</b> and <b>Residual Diagnostics</b> judge the model on the other 20%. Its MAE
            is 18, where repeating the last value gives 25. The MASE is above 1, since it compares with the
            training years, whose cycles were weaker.</li>
            <li><b>Forecaster</b> continues the whole series, which it gets as its new history.</li></ol>
            <p>For your own data, replace the reader and choose the columns in the Autocorrelation, Leverage Scores and
            AR Learner nodes.</p>
            """);
    Node.Output data =
        place(0, 1, "Sunspots", BaseNodes.embeddedCsvReader(flow, SUNSPOTS)).output(0);
    place(
        1,
        0,
        "Which order?",
        flow.add(Kind.AUTOCORRELATION, data).set((Object[]) ACTIVITY_BY_YEAR));
    place(
        1,
        2,
        "Influential years",
        flow.add(Kind.LEVERAGE, data).set((Object[]) ACTIVITY_BY_YEAR).set("order", 9));
    Node split = place(1, 1, "First 80% on top", BaseNodes.splitInTime(data, 80));
    Node learner = flow.add(Kind.AR, split.output(0)).set((Object[]) ACTIVITY_BY_YEAR);
    Node.Output model = place(2, 0, "Order by PACF", learner).output(0);
    place(4, 0, "One year ahead", flow.add(Kind.PREDICTOR, model, split.output(1)));
    place(4, 1, "Held-out errors", flow.add(Kind.DIAGNOSTICS, model, split.output(1)));
    place(4, 2, "The next 22 years", flow.add(Kind.FORECASTER, model, data).set("horizon", 22));
    return flow;
  }

  private static Workflow lsarAgainstExact() throws Exception {
    Workflow flow =
        Canvas.create(
            "LSAR against the exact fit",
            """
            <p>Press <b>Execute all</b>. The simulator draws 2 million points of an AR(20) series, and both
            learners search the orders up to 40.</p>
            <p><b>AR Learner</b> uses every row. <b>LSAR Learner</b> fits each order on 2,000 rows, drawn by
            their leverage. Both should find order 20. Compare their PACF views: LSAR's band is wider, so it
            can miss a weak last lag that the exact fit sees. The simulator's second table has the true
            coefficients.</p>
            <p>Try a larger sample in the LSAR Learner, or Student-t noise in the simulator.</p>
            """);
    Node simulator = flow.add(Kind.SIMULATOR).set("rows", 2_000_000, "order", 20);
    Node.Output data = place(0, 0, "AR(20), 2M rows", simulator).output(0);
    Node exact = place(2, 0, "All rows", learner(Kind.AR, data).set("maxOrder", 40));
    Node sampled =
        learner(Kind.LSAR, data).set("maxOrder", 40, "sampleSizeMode", "COUNT", "sampleSize", 2000);
    place(2, 1, "2,000 rows per lag", sampled);
    place(4, 0, "Exact forecast", flow.add(Kind.FORECASTER, exact.output(0)).set("horizon", 24));
    place(4, 1, "LSAR forecast", flow.add(Kind.FORECASTER, sampled.output(0)).set("horizon", 24));
    place(4, 2, "Both summaries", BaseNodes.concatenate(exact.output(2), sampled.output(2)));
    return flow;
  }

  private static Workflow rollageAndArma() throws Exception {
    Workflow flow =
        Canvas.create(
            "Rollage and ARMA",
            """
            <p>Press <b>Execute all</b>.</p>
            <p><b>Top:</b> the Rollage Learner finds the order of an AR(5) series. Its view shows the rolling
            averages for any order that you pick: below 5 they leave their band, and from 5 on they stay inside.</p>
            <p><b>Bottom:</b> an ARMA(2,1) series would need a long AR model. The ARMA Learner uses one only to
            estimate the noise, then chooses both orders by BIC. In the diagnostics, a Ljung-Box p-value above
            0.05 means that no autocorrelation was found in the residuals.</p>
            """);
    Node ar = flow.add(Kind.SIMULATOR).set("rows", 200_000, "order", 5);
    place(0, 0, "AR(5), 200k rows", ar);
    place(2, 0, "Finds order 5", learner(Kind.ROLLAGE, ar.output(0)));
    Node arma =
        flow.add(Kind.SIMULATOR)
            .set("rows", 200_000, "process", "GIVEN", "ar", "0.5, -0.3", "ma", "0.8");
    Node.Output data = place(0, 2, "ARMA(2,1), 200k rows", arma).output(0);
    Node.Output model = place(2, 1, "Orders by BIC", learner(Kind.ARMA, data)).output(0);
    place(4, 1, "24 steps", flow.add(Kind.FORECASTER, model).set("horizon", 24));
    place(4, 2, "White residuals?", flow.add(Kind.DIAGNOSTICS, model, data));
    return flow;
  }

  private static Workflow multiscale() throws Exception {
    Workflow flow =
        Canvas.create(
            "Multiscale autoregression (AMAR)",
            """
            <p>Press <b>Execute all</b>. Each simulated value depends on the last value and on the average of
            the last 40, as a volatility depends on the last day and the last two months.</p>
            <p>The <b>AMAR Learner</b> finds both scales and needs two coefficients. Its view shows the raw AR
            coefficients under the fitted steps. The <b>AR Learner</b> has to estimate one coefficient for each
            lag, and each of the far ones is too small to see alone. Compare the BIC in the summaries: lower is
            better.</p>
            <p>If you know the scales, such as 1, 5 and 22 days, give them in the dialog.</p>
            """);
    Node simulator =
        flow.add(Kind.SIMULATOR)
            .set("rows", 20_000, "process", "MULTISCALE", "scales", "1, 40", "alpha", "0.3, 0.6");
    Node.Output data = place(0, 0, "Scales 1 and 40", simulator).output(0);
    Node amar = place(2, 0, "Finds the scales", learner(Kind.AMAR, data));
    Node ar = place(2, 1, "For comparison", learner(Kind.AR, data));
    place(4, 0, "100 steps", flow.add(Kind.FORECASTER, amar.output(0)).set("horizon", 100));
    place(4, 1, "Both summaries", BaseNodes.concatenate(amar.output(2), ar.output(2)));
    return flow;
  }

  private static Workflow sensorsByGroup() throws Exception {
    Workflow flow =
        Canvas.create(
            "Many sensors by group",
            """
            <p>Press <b>Execute all</b>. The table has two weeks of simulated hourly readings of 20 sensors.</p>
            <p>With <i>Sensor</i> as its group column, the <b>AR Learner</b> fits one model for each, and the
            nodes after it use the matching one. A seasonal difference of 24 takes out the daily cycle. With
            <i>Time</i> as the time column, the forecasts continue the timestamps. The <b>AMVAR Learner</b>
            models each sensor's humidity and temperature together.</p>
            <p>The warnings are part of the example: sensor S21 has a single reading. The learner's Summary
            table says why it was not fitted, and the others go on. Each view has a list to pick the sensor.</p>
            """);
    Node.Output data = sensors(flow, SENSORS, HOURS);
    Node learner =
        flow.add(Kind.AR, data)
            .set(
                "column",
                "Temperature",
                "groupColumns",
                new String[] {"Sensor"},
                "timeColumn",
                "Time",
                "season",
                24);
    Node.Output model = place(2, 1, "A model per sensor", learner).output(0);
    place(4, 0, "Errors per sensor", flow.add(Kind.DIAGNOSTICS, model, data));
    place(4, 1, "The next 48 hours", flow.add(Kind.FORECASTER, model).set("horizon", 48));
    Node joint =
        place(
            2,
            2,
            "Both columns together",
            flow.add(Kind.AMVAR, data)
                .set("groupColumns", new String[] {"Sensor"}, "timeColumn", "Time", "season", 24));
    place(
        4, 2, "Both columns ahead", flow.add(Kind.FORECASTER, joint.output(0)).set("horizon", 48));
    return flow;
  }

  private static Workflow batch() throws Exception {
    Workflow flow =
        Canvas.create(
            "Batch forecast",
            """
            <p>Reads a CSV file, fits an AR model and writes the forecast. Four workflow variables drive it:
            <b>input</b> and <b>output</b> (URLs), <b>column</b> (empty to let the node choose) and
            <b>horizon</b>. As it comes, it forecasts the sunspot numbers into its own data folder. From a shell:</p>
            <p><code>knime -nosplash -application org.knime.product.KNIME_BATCH_APPLICATION
            -workflowFile=6-batch-forecast.knwf -reset -nosave
            -workflow.variable=input,file:///data/load.csv,String
            -workflow.variable=output,file:///data/forecast.csv,String
            -workflow.variable=column,load,String -workflow.variable=horizon,48,int</code></p>
            <p>The exit code is 0 on success and 4 if a node fails. KNIME 5.9 and later need the extension
            KNIME AP Batch Execution.</p>
            """);
    String folder = "knime://knime.workflow/data/";
    flow.define(
        new FlowVariable("input", folder + SUNSPOTS.getFileName()),
        new FlowVariable("output", folder + "forecast.csv"),
        new FlowVariable("column", "SUNACTIVITY"),
        new FlowVariable("horizon", 24));
    Node reader = BaseNodes.embeddedCsvReader(flow, SUNSPOTS);
    place(0, 0, "Variable: input", BaseNodes.atUrl(reader, BaseNodes.READER_FILE, "input"));
    Node learner = flow.add(Kind.AR, reader.output(0));
    place(1, 0, "Variable: column", learner.bind("column", "column"));
    Node forecaster = flow.add(Kind.FORECASTER, learner.output(0));
    place(2, 0, "Variable: horizon", forecaster.bind("horizon", "horizon"));
    Node writer = BaseNodes.csvWriter(forecaster.output(0), Path.of("forecast.csv"));
    place(3, 0, "Variable: output", BaseNodes.atUrl(writer, BaseNodes.WRITER_FILE, "output"));
    return flow;
  }

  private static Workflow sales() throws Exception {
    Workflow flow =
        Canvas.create(
            "Sales by store and item",
            """
            <p>Press <b>Execute all</b>, then select a node to see its view. The table has five years of
            simulated monthly sales of three items in three stores.</p>
            <ol><li><b>Auto Forecast</b> gives the next 12 months of each item in each store. Its summary says
            what it found, and its view lists the hardest series first.</li>
            <li><b>Backtest</b> repeats that from earlier months, and compares with what was sold. Its table
            <i>Overall</i> ends with the figures for everything: the MASE should be below the seasonal naive
            one, which repeats last year, and the coverage near 95%.</li>
            <li><b>Resample</b> adds the forecasts up by item and quarter. It warns that the first and the last
            quarter are not complete.</li></ol>
            <p>For your own data, replace the reader and add a new Auto Forecast node, which finds the columns
            itself.</p>
            """);
    Node.Output data =
        place(
                0,
                1,
                "Monthly sales",
                BaseNodes.embeddedCsvReader(flow, Project.example("store_sales.csv")))
            .output(0);
    Node auto =
        flow.add(Kind.AUTO, data)
            .set(
                "column",
                "sales",
                "timeColumn",
                "date",
                "groupColumns",
                new String[] {"store", "item"},
                "horizon",
                12);
    place(2, 0, "The next 12 months", auto);
    place(4, 1, "How good is it?", flow.add(Kind.BACKTEST, Kind.AUTO.model(auto), data));
    Node quarters =
        flow.add(Kind.RESAMPLE, auto.output(0))
            .set(
                "column",
                "Forecast",
                "timeColumn",
                "date",
                "groupColumns",
                new String[] {"item"},
                "unit",
                "QUARTERS",
                "aggregate",
                "SUM");
    place(4, 0, "By item and quarter", quarters);
    return flow;
  }

  private static Workflow hourlyLoad() throws Exception {
    Workflow flow =
        Canvas.create(
            "Hourly load with regressors",
            """
            <p>Press <b>Execute all</b>. A simulated meter reports its load at uneven times for eight weeks.
            Each degree of cold adds 6 to the load.</p>
            <ol><li><b>Resample</b> makes one row for each hour.</li>
            <li><b>Auto Forecast</b> finds the daily and the weekly pattern. It takes the temperature as a
            regressor, and forecasts as far as the weather forecast at its second input reaches.</li>
            <li><b>Seasonal ARIMA Learner</b> gives one model that you can read. Its coefficient of the temperature
            is near -6. The <b>Forecaster</b> takes the same weather forecast.</li>
            <li><b>Leveraged Regression</b> knows the temperature and not the hour, so it misses the daily peaks.</li></ol>
            """);
    Node meter =
        place(0, 0, "Meter readings", BaseNodes.embeddedCsvReader(flow, LoadData.writeReadings()));
    Node.Output weather =
        place(0, 2, "Weather forecast", BaseNodes.embeddedCsvReader(flow, LoadData.writeWeather()))
            .output(0);
    String[] temperature = {"Temperature"};
    Node resample =
        flow.add(Kind.RESAMPLE, meter.output(0))
            .set(
                "column",
                "Load",
                "moreColumns/manualFilter/manuallySelected",
                temperature,
                "timeColumn",
                "Time",
                "unit",
                "HOURS");
    Node.Output hours = place(1, 0, "Hourly means", resample).output(0);
    Object[] roles = {"column", "Load", "timeColumn", "Time", "regressors", temperature};
    place(4, 0, "The next 48 hours", flow.add(Kind.AUTO, hours, weather).set(roles));
    Node sarima =
        place(
            3,
            1,
            "The effect of the cold",
            flow.add(Kind.SARIMA, hours).set(roles).set("period", 24));
    place(4, 1, "Its 48 hours", flow.add(Kind.FORECASTER, sarima.output(0), weather));
    Node regression =
        place(3, 3, "Temperature alone", flow.add(Kind.REGRESSION, hours).set("target", "Load"));
    place(
        4, 3, "For comparison", flow.add(Kind.REGRESSION_PREDICTOR, regression.output(0), weather));
    return flow;
  }

  private static Workflow planning() throws Exception {
    Workflow flow =
        Canvas.create(
            "Monthly totals and a safety stock",
            """
            <p>Press <b>Execute all</b>. The table has two years of simulated daily sales of two items in two stores.
            A second table has the dates of a street fair, which is next on 19 February.</p>
            <ol><li><b>Auto Forecast</b> gives the next 90 days. Its output <i>Totals</i> sums them by month, for each item,
            each store and all, with intervals. It warns that it adjusted the forecasts to agree with their totals.
            <i>History</i> has the past and the future together, with the parts of each forecast.</li>
            <li><b>Forecaster</b> sums the next 14 days, which is how long an order takes to arrive. The quantile 0.95 of that sum
            is the stock at which to order: it lasts in 19 of 20 cases.</li>
            <li><b>Column Aggregator</b> takes the forecast from that quantile. The rest is the safety stock.
            Adding up each day's quantile would give far too much.</li></ol>
            <p>Sums and quantiles are in the advanced settings. The plus on a node's right side adds the outputs.</p>
            """);
    Node sales =
        place(0, 0, "Daily sales", BaseNodes.embeddedCsvReader(flow, ShopData.writeSales()));
    Node events = place(0, 1, "Events", BaseNodes.embeddedCsvReader(flow, ShopData.writeEvents()));
    Node auto =
        flow.add(Kind.AUTO, sales.output(0))
            .addOutput("Totals")
            .addOutput("History")
            .connect(2, events.output(0))
            .set("column", "Sales", "timeColumn", "Date", "horizon", 90)
            .set("groupColumns", new String[] {"Store", "Item"})
            .set("planning/sumBy", "MONTH", "planning/groupTotals", true);
    place(2, 0, "Totals by month", auto);
    Node leadTime =
        flow.add(Kind.FORECASTER, Kind.AUTO.model(auto))
            .addOutput("Totals")
            .set("horizon", 14, "planning/sumBy", "HORIZON", "planning/quantiles", "0.95");
    place(3, 1, "Demand in the lead time", leadTime);
    place(
        4,
        1,
        "Safety stock",
        BaseNodes.range(leadTime.output(2), "Safety stock", "Forecast", "Quantile 0.95"));
    return flow;
  }

  private static Workflow anomalies() throws Exception {
    Workflow flow =
        Canvas.create(
            "Anomalies and alarms",
            """
            <p>Press <b>Execute all</b>. The table has four weeks of simulated hourly pressures of three pumps.
            Pump A has a spike on 14 March, B shifts upwards on 20 March, and C dips on the last day.</p>
            <ol><li>The upper <b>Anomaly Detector</b> lists these events, strongest first. The daily rhythm is no anomaly.
            Open its view and click an event. Its second output has a cleaned value for each row.</li>
            <li>The lower one is set for a daily run. It judges each row <i>from the past only</i>, so tomorrow's rows will
            change no alarm. Its flow variable <i>latestAlarms</i> counts the alarms in the last 24 rows of each pump.
            Here that is one, which the column <i>Latest</i> marks. Let the variable decide whether a message is sent.</li></ol>
            <p>For your own data, replace the reader and choose the columns.</p>
            """);
    Node.Output data =
        place(0, 0, "Hourly pressures", BaseNodes.embeddedCsvReader(flow, PumpData.write()))
            .output(0);
    Object[] roles = {
      "column", "Pressure", "timeColumn", "Time", "groupColumns", new String[] {"Pump"}
    };
    place(2, 0, "What happened?", flow.add(Kind.ANOMALY, data).set(roles));
    Node daily = flow.add(Kind.ANOMALY, data).set(roles).set("pastOnly", true, "latestRows", 24);
    place(2, 1, "Any alarm today?", daily);
    return flow;
  }

  private static Node learner(Kind kind, Node.Output simulated) throws Exception {
    return simulated.node().workflow().add(kind, simulated).set("column", "Value");
  }
}
