package org.lsar.benchmarks.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.amvar.AmvarFit;
import org.lsar.core.ar.Ar;
import org.lsar.core.arma.Durbin;
import org.lsar.core.diagnostics.Diagnostics;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.job.rows.Spool;
import org.lsar.core.job.rows.SpooledColumn;
import org.lsar.core.leverage.Leverage;
import org.lsar.core.lsar.Lsar;
import org.lsar.core.lsar.Sampling;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Learner;
import org.lsar.core.pacf.Autocorrelation;
import org.lsar.core.regression.Estimator;
import org.lsar.core.regression.Features;
import org.lsar.core.regression.Regression;
import org.lsar.core.regression.RegressionFit;
import org.lsar.core.rollage.Rollage;
import org.lsar.core.series.Series;
import org.lsar.core.series.Values;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;

/** The sizes that we promise. Input is spooled, as the nodes and the command line spool it. */
final class Trials {
  private static final long STREAMED_ROWS = 100_000_000;
  private static final long KEPT_ROWS = 20_000_000;
  private static final int SMALL_HEAP = 256;
  private static final int KNIME_HEAP = 2048;
  private static final int FEATURES = 10;

  private static final Simulator AR = Simulator.ar(0.5, -0.2, 0.3);
  private static final Simulator MULTISCALE =
      Simulator.multiscale(new int[] {1, 40}, new double[] {0.3, 0.6});

  private Trials() {}

  static List<Trial> all() {
    return Stream.of(streamed(), kept(), longModels(), List.of(ManyGroups.trial(KNIME_HEAP)))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Trial> streamed() {
    Trial.Job pacf =
        on(
            AR,
            (series, monitor) ->
                "order "
                    + Autocorrelation.withDefaultLags()
                        .compute(series, monitor)
                        .partials()
                        .suggestedOrder());
    Trial.Job amar =
        on(
            MULTISCALE,
            (series, monitor) ->
                "scales "
                    + Arrays.toString(Amar.withDefaultOrders().fit(series, monitor).scales()));
    return List.of(
        new Trial("pacf", "Autocorrelation", STREAMED_ROWS, SMALL_HEAP, pacf, "order 3"),
        new Trial(
            "ar",
            "Exact AR",
            STREAMED_ROWS,
            SMALL_HEAP,
            order(AR, Ar.withDefaultOrders()),
            "order 3"),
        new Trial(
            "rollage",
            "Rollage",
            STREAMED_ROWS,
            SMALL_HEAP,
            order(AR, Rollage.withDefaultOrders()),
            "order 3"),
        new Trial("amar", "AMAR", STREAMED_ROWS, SMALL_HEAP, amar, "scales [1, 40]"));
  }

  private static List<Trial> kept() {
    Leverage leverage = Leverage.withOrder(100);
    Simulator arma = Simulator.arma(new double[] {0.5, -0.3}, new double[] {0.6});
    Trial.Job durbin =
        on(arma, (series, monitor) -> orders(Durbin.withDefaultOrders().fit(series, monitor)));
    Trial.Job diagnostics =
        on(
            AR,
            (series, monitor) ->
                Text.format(
                    "variance %.1f",
                    Diagnostics.withDefaultLags()
                        .compute(AR.model(), 3, series, monitor)
                        .sigma2()));
    return List.of(
        inKnime("lsar", "LSAR", order(AR, Lsar.withDefaultOrders()), "order 3"),
        inKnime("leverage", "Exact scores, P = 100", scores(leverage), "sum 100.0"),
        inKnime(
            "lsar-leverage",
            "LSAR's scores, P = 100",
            scores(leverage.approximate(Sampling.DEFAULT)),
            "sum 100.0"),
        inKnime("arma", "Refined ARMA, orders chosen", durbin, "ARMA(2,1)"),
        inKnime("amvar", "AMVAR of 3 columns", Trials::amvar, "scales [1, 40]"),
        inKnime("diagnostics", "Diagnostics", diagnostics, "variance 1.0"),
        inKnime("regression", "SLEV on 10 features", Trials::regression, "first slope 1.0"));
  }

  private static List<Trial> longModels() {
    double[] yearly = new double[365];
    yearly[0] = 0.4;
    yearly[364] = 0.4;
    Trial.Job lags = order(Simulator.ar(yearly), Ar.withMaxOrder(800));
    return List.of(
        new Trial(
            "arima",
            "ARMA(10,40) on differences",
            80_000,
            SMALL_HEAP,
            Trials::arima,
            "ARMA(10,40), variance 1.0"),
        new Trial("daily", "40 years of days, 800 lags", 14_610, SMALL_HEAP, lags, "order 365"));
  }

  private static Trial inKnime(String name, String title, Trial.Job job, String expected) {
    return new Trial(name, title, KEPT_ROWS, KNIME_HEAP, job, expected);
  }

  private static Trial.Job on(Simulator simulator, BiFunction<Series, Monitor, String> work) {
    return (spool, rows) -> {
      Series series = Series.of(column(spool, rows, simulator.stream()));
      return monitor -> work.apply(series, monitor);
    };
  }

  private static Trial.Job order(Simulator simulator, Learner<?> learner) {
    return on(
        simulator, (series, monitor) -> "order " + learner.fit(series, monitor).model().order());
  }

  private static Trial.Job scores(Leverage leverage) {
    return on(
        AR,
        (series, monitor) ->
            Text.format(
                "sum %.1f", Arrays.stream(leverage.compute(series, monitor).scores()).sum()));
  }

  private static Function<Monitor, String> arima(Spool spool, long rows) {
    DoubleSupplier steps =
        Simulator.arma(RandomCoefficients.ar(10, 1), RandomCoefficients.ma(40, 1)).stream();
    double[] level = {0};
    Series series = Series.of(column(spool, rows, () -> level[0] += steps.getAsDouble()));
    return monitor -> {
      Fit fit = Durbin.withOrders(10, 40).fit(series.difference(1), monitor);
      return Text.format("%s, variance %.1f", orders(fit), fit.model().sigma2());
    };
  }

  private static Function<Monitor, String> amvar(Spool spool, long rows) {
    List<Series> columns =
        table(spool, rows, streams(MULTISCALE, 3)).stream().map(Series::of).toList();
    return monitor -> {
      AmvarFit fit = Amvar.withDefaultOrders().fit(List.of("a", "b", "c"), columns, monitor);
      return "scales " + Arrays.toString(fit.model().scales());
    };
  }

  /** The target is the first feature, drawn again from its seed, plus noise. */
  private static Function<Monitor, String> regression(Spool spool, long rows) {
    DoubleSupplier first = AR.withSeed(0).stream();
    DoubleSupplier noise = Simulator.ar().withSeed(FEATURES).stream();
    List<DoubleSupplier> sources = new ArrayList<>(streams(AR, FEATURES));
    sources.add(() -> first.getAsDouble() + noise.getAsDouble());
    List<Values> columns = table(spool, rows, sources);
    List<String> names = IntStream.range(0, FEATURES).mapToObj(seed -> "x" + seed).toList();
    Features features = Features.of(names, columns.subList(0, FEATURES));
    Values target = columns.get(FEATURES);
    return monitor -> {
      RegressionFit fit =
          Regression.withEstimator(Estimator.SLEV).fit(features, "y", target, monitor);
      return Text.format("first slope %.1f", fit.model().coefficients()[0]);
    };
  }

  private static String orders(Fit fit) {
    return Text.format("ARMA(%d,%d)", fit.model().order(), fit.model().maOrder());
  }

  private static List<DoubleSupplier> streams(Simulator simulator, int count) {
    return IntStream.range(0, count).mapToObj(seed -> simulator.withSeed(seed).stream()).toList();
  }

  private static Values column(Spool spool, long rows, DoubleSupplier source) {
    return table(spool, rows, List.of(source)).get(0);
  }

  /** Fills the columns row by row, as the hosts do. */
  private static List<Values> table(Spool spool, long rows, List<DoubleSupplier> sources) {
    List<SpooledColumn> columns = Stream.generate(spool::newColumn).limit(sources.size()).toList();
    for (long row = 0; row < rows; row++) {
      for (int column = 0; column < columns.size(); column++) {
        columns.get(column).add(sources.get(column).getAsDouble());
      }
    }
    return List.copyOf(columns);
  }
}
