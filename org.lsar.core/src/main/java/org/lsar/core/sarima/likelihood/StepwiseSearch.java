package org.lsar.core.sarima.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lsar.core.Monitor;
import org.lsar.core.sarima.likelihood.SarimaTerms.Part;

/**
 * Chooses p, q, P, Q and the constant by AICc, for given differences. From the best of a few simple
 * models it moves to a neighbour for as long as one is better. Each fit starts from the best
 * coefficients so far. A fit with a root close to the unit circle forecasts erratically, and is
 * taken only if there is no other.
 */
public final class StepwiseSearch {
  /** The gain in log-likelihood below which a fit is good enough to be compared. */
  public static final double TOLERANCE = 0.02;

  private static final double SAFE_RADIUS = 1.01;
  private static final int[][] STARTS = {{0, 0, 0, 0}, {0, 1, 0, 1}, {1, 0, 1, 0}};
  private static final int[][] MOVES = {
    {0, 0, -1, 0}, {0, 0, 0, -1}, {0, 0, 1, 0}, {0, 0, 0, 1}, {-1, 0, 0, 0}, {0, -1, 0, 0},
    {1, 0, 0, 0}, {0, 1, 0, 0}, {1, 1, 0, 0}, {-1, -1, 0, 0}, {1, -1, 0, 0}, {-1, 1, 0, 0}
  };
  private static final Comparator<SarimaEstimate> BEST_FIRST =
      Comparator.comparing((SarimaEstimate each) -> !Double.isFinite(each.aicc()) || !isSafe(each))
          .thenComparingDouble(SarimaEstimate::aicc);

  private final Sample sample;
  private final SarimaOrders lowest;
  private final SarimaOrders highest;
  private final Monitor monitor;
  private final Map<Boolean, Likelihood> likelihoods = new HashMap<>();
  private final Map<SarimaOrders, SarimaEstimate> tried = new LinkedHashMap<>();
  private SarimaEstimate best;

  /** Searches between two sets of orders with the same differences. */
  public StepwiseSearch(Sample sample, SarimaOrders lowest, SarimaOrders highest, Monitor monitor) {
    this.sample = sample;
    this.lowest = lowest;
    this.highest = highest;
    this.monitor = monitor;
    best = fit(lowest, SarimaTerms.zero(lowest));
    for (int[] terms : STARTS) {
      improves(terms, highest.constant());
    }
    int steps = 0;
    while (step()) {
      steps++;
      monitor.progress(steps / (steps + 3.0));
    }
  }

  /** Also tries a model that no single step may reach, and searches on from there. */
  public void restartAt(int... terms) {
    SarimaOrders orders = within(terms, highest.constant());
    if (!tried.containsKey(orders) && adopts(fit(orders, SarimaTerms.zero(orders)))) {
      while (step()) {
        monitor.checkCancelled();
      }
    }
  }

  private boolean step() {
    SarimaOrders from = best.orders();
    for (int[] move : MOVES) {
      int[] terms = from.terms();
      Arrays.setAll(terms, i -> terms[i] + move[i]);
      if (improves(terms, from.constant())) {
        return true;
      }
    }
    return lowest.constant() != highest.constant() && improves(from.terms(), !from.constant());
  }

  private SarimaOrders within(int[] terms, boolean constant) {
    int[] low = lowest.terms();
    int[] high = highest.terms();
    Arrays.setAll(low, i -> Math.max(low[i], Math.min(high[i], terms[i])));
    return lowest.withTerms(low).withConstant(constant);
  }

  private boolean improves(int[] terms, boolean constant) {
    SarimaOrders orders = within(terms, constant);
    return !tried.containsKey(orders) && adopts(fit(orders, best.terms()));
  }

  private boolean adopts(SarimaEstimate estimate) {
    boolean better = BEST_FIRST.compare(estimate, best) < 0;
    best = better ? estimate : best;
    return better;
  }

  private SarimaEstimate fit(SarimaOrders orders, SarimaTerms start) {
    SarimaEstimate estimate =
        likelihoods
            .computeIfAbsent(orders.constant(), key -> new Likelihood(sample, orders, monitor))
            .maximum(orders, start, TOLERANCE);
    tried.put(orders, estimate);
    return estimate;
  }

  /**
   * Whether a fit's roots keep clear of the unit circle. A lone MA term may reach it, since that
   * merely undoes a difference and leaves a fixed level or pattern.
   */
  public static boolean isSafe(SarimaEstimate estimate) {
    SarimaTerms terms = estimate.terms();
    SarimaOrders orders = terms.orders();
    return (orders.ar() + orders.ma() < 2 || terms.hasRootsBeyond(Part.MA, SAFE_RADIUS))
        && (orders.seasonalAr() + orders.seasonalMa() < 2
            || terms.hasRootsBeyond(Part.SEASONAL_MA, SAFE_RADIUS))
        && terms.hasRootsBeyond(Part.AR, orders.ma() == 0 ? 1.001 : SAFE_RADIUS)
        && terms.hasRootsBeyond(Part.SEASONAL_AR, SAFE_RADIUS);
  }

  public SarimaEstimate best() {
    return best;
  }

  /** All fits, best first. */
  public List<SarimaEstimate> tried() {
    List<SarimaEstimate> all = new ArrayList<>(tried.values());
    all.sort(BEST_FIRST);
    return all;
  }
}
