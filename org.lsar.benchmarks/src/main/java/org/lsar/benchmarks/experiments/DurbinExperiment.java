package org.lsar.benchmarks.experiments;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.lsar.core.Monitor;
import org.lsar.core.arma.Durbin;
import org.lsar.core.arma.DurbinFit;
import org.lsar.core.arma.LongCriterion;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.RandomCoefficients;
import org.lsar.core.simulate.Simulator;

/** Tables 4 and 6 of the Rollage paper on random coefficients, and what refinement adds. */
final class DurbinExperiment implements Experiment {
  private static final int[] LENGTHS = {
    10_000, 20_000, 50_000, 100_000, 200_000, 500_000, 1_000_000
  };
  private static final int[] GRID = {5, 25, 50, 75, 100};
  private static final List<LongCriterion> CRITERIA =
      List.of(LongCriterion.ROLLAGE, LongCriterion.BIC, LongCriterion.GIC);

  private static final int REFINED = CRITERIA.size();

  private record Orders(int ar, int ma) {}

  @Override
  public void run(PrintStream out, boolean quick) {
    int[] lengths = quick ? new int[] {10_000} : LENGTHS;
    int[] grid = quick ? new int[] {5, 10} : GRID;
    List<Orders> averages =
        IntStream.rangeClosed(1, quick ? 3 : 20).mapToObj(step -> new Orders(0, 5 * step)).toList();
    List<Orders> mixed = new ArrayList<>();
    for (int ar : grid) {
      Arrays.stream(grid).forEach(ma -> mixed.add(new Orders(ar, ma)));
    }
    Tally both = new Tally();
    compare(out, "MA", averages, lengths, both);
    compare(out, "ARMA", mixed, lengths, both);
    out.printf(
        "Over all %d series, refinement cuts the mean error by %s.%n%n", both.count, both.cut());
  }

  private static void compare(
      PrintStream out, String family, List<Orders> models, int[] lengths, Tally both) {
    out.printf(
        "%d %s models: mean long order (mean relative error of the coefficients)%n%n",
        models.size(), family);
    MarkdownTable table =
        new MarkdownTable(
            out,
            "n",
            "Rollage*",
            "BIC",
            "GIC",
            "Rollage*, refined",
            "Error cut by",
            "Standard errors");
    Tally all = new Tally();
    for (int length : lengths) {
      Tally tally = new Tally();
      for (Orders orders : models) {
        long seed = 1000L * orders.ar() + orders.ma();
        Simulator truth =
            Simulator.arma(
                RandomCoefficients.ar(orders.ar(), seed), RandomCoefficients.ma(orders.ma(), seed));
        List<DurbinFit> fits =
            fitAll(orders, Series.of(truth.withSeed(seed * length).generate(length)));
        List.of(tally, all, both).forEach(sums -> sums.add(fits, truth.model()));
      }
      tally.print(table, length);
    }
    all.print(table, "All");
    table.end();
  }

  /** The unrefined fit under each criterion, and then the default fit. */
  private static List<DurbinFit> fitAll(Orders orders, Series series) {
    Durbin durbin = Durbin.withOrders(orders.ar(), orders.ma());
    return Stream.concat(
            CRITERIA.stream().map(durbin.withRefinement(false)::withLongCriterion),
            Stream.of(durbin))
        .map(learner -> learner.fit(series, Monitor.NONE))
        .toList();
  }

  /** Sums over the models, for each of the fits. */
  private static final class Tally {
    private final double[] longOrders = new double[REFINED + 1];
    private final double[] errors = new double[longOrders.length];
    private double standardErrors;
    private int count;

    void add(List<DurbinFit> fits, Model truth) {
      double[] expected = MathArrays.concatenate(truth.ar(), truth.ma());
      for (int i = 0; i < errors.length; i++) {
        Model found = fits.get(i).model();
        longOrders[i] += fits.get(i).longOrder().order();
        errors[i] +=
            MathArrays.distance(expected, MathArrays.concatenate(found.ar(), found.ma()))
                / MathArrays.safeNorm(expected);
      }
      standardErrors +=
          MathArrays.safeNorm(fits.get(REFINED).estimate().standardErrors())
              / MathArrays.safeNorm(expected);
      count++;
    }

    void print(MarkdownTable table, Object label) {
      table.row(
          label, cell(0), cell(1), cell(2), mean(errors[REFINED]), cut(), mean(standardErrors));
    }

    String cut() {
      return MarkdownTable.percent(1 - errors[REFINED] / errors[0]);
    }

    private String cell(int fit) {
      return Math.round(longOrders[fit] / count) + " (" + mean(errors[fit]) + ")";
    }

    private String mean(double sum) {
      return MarkdownTable.number(100 * sum / count) + "%";
    }
  }
}
