package org.lsar.core.ar;

import java.util.OptionalInt;
import org.lsar.core.Monitor;
import org.lsar.core.internal.estimate.Estimates;
import org.lsar.core.internal.lag.AccumulatedSeries;
import org.lsar.core.internal.lag.ExactEngine;
import org.lsar.core.internal.lag.OrderLimit;
import org.lsar.core.internal.lag.SeriesPiece;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.model.BandRule;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.LagAccumulator;
import org.lsar.core.model.Learner;
import org.lsar.core.series.Series;

/**
 * Fits an autoregression by exact least squares, as R's {@code ar.ols(intercept = FALSE)} does. The
 * orders 0..P are compared on the same n − P rows; the chosen order p is then fitted on all n − p,
 * with σ² = RSS / (n − p). Memory grows with P² and not with n. Immutable.
 */
public final class Ar implements Learner<ArFit> {
  private final OptionalInt maxOrder;
  private final boolean fixed;
  private final Criterion criterion;

  private Ar(OptionalInt maxOrder, boolean fixed, Criterion criterion) {
    this.maxOrder = maxOrder;
    this.fixed = fixed;
    this.criterion = criterion;
  }

  /**
   * Chooses the order, up to a maximum that suits the length of the series: at most 100, or past a
   * known season.
   */
  public static Ar withDefaultOrders() {
    return new Ar(OptionalInt.empty(), false, Criterion.PACF);
  }

  /** Chooses the order from 0 to {@code maxOrder}. */
  public static Ar withMaxOrder(int maxOrder) {
    return new Ar(OrderLimit.maximum(maxOrder), false, Criterion.PACF);
  }

  /** Fits the given order. */
  public static Ar withOrder(int order) {
    return new Ar(OrderLimit.fixed(order), true, Criterion.PACF);
  }

  /** Sets how the order is chosen; the default is {@link Criterion#PACF}. */
  public Ar withCriterion(Criterion newCriterion) {
    return new Ar(maxOrder, fixed, newCriterion);
  }

  @Override
  public ArFit fit(Series series, Monitor monitor) {
    return fit(Prepared.forLearner(series, maxOrder.orElse(0), monitor.part(0, 0.2)), monitor);
  }

  /** Fits the series whose rows were accumulated, with the accumulator's preparation. */
  public ArFit fit(LagAccumulator rows, Monitor monitor) {
    return fit(
        new AccumulatedSeries(rows.unwrap(SeriesPiece.class), maxOrder.orElse(0), false, monitor),
        monitor);
  }

  private ArFit fit(SeriesFacts prepared, Monitor monitor) {

    int limit =
        fixed
            ? OrderLimit.resolve(prepared, maxOrder, monitor)
            : OrderLimit.forSearch(prepared, maxOrder, monitor);
    ExactEngine engine = ExactEngine.of(prepared, limit, monitor.part(0.2, 0.9));
    OrderPath path =
        new OrderPath(
            engine, criterion == Criterion.PACF_PAPER ? BandRule.PAPER : BandRule.WIDENED);
    OptionalInt chosen = fixed ? OptionalInt.empty() : OptionalInt.of(path.choose(criterion));
    boolean byBands = criterion == Criterion.PACF || criterion == Criterion.PACF_PAPER;
    Estimate estimate =
        Estimates.afterSearch(engine, path.partials(), chosen, byBands, monitor.part(0.9, 0.95))
            .searchedUpTo(maxOrder, limit)
            .finish(monitor.part(0.95, 1));
    engine.release();
    return new ArFit(estimate, path);
  }
}
