package org.lsar.core.internal.lag;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.linalg.Cholesky;
import org.lsar.core.internal.linalg.NestedFits;
import org.lsar.core.internal.linalg.WideVector;
import org.lsar.core.internal.prepare.Prepared;
import org.lsar.core.internal.prepare.SeriesFacts;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Stage;
import org.lsar.core.series.Values;

/**
 * Exact least-squares autoregressions of all orders 0..P from one pass over a series, in O(P²)
 * memory. Normal equations square the condition number, so an ill-conditioned series takes a second
 * pass in 31-digit arithmetic. Sums of squares are in the unit of the {@link Prepared} values. Not
 * thread-safe.
 */
public final class ExactEngine {
  private final SeriesFacts series;
  private final int maxOrder;
  private final NestedFits allOrders;
  private final OptionalInt exactOrder;
  private final int lastInformativeOrder;

  /** The products of a series without gaps, which serve every lower order too. */
  private @Nullable WideVector products;

  private boolean wide;

  /** The factor behind {@link #allOrders}, if it can be recycled. */
  private double @Nullable [][] largestFactor;

  private ExactEngine(SeriesFacts series, int maxOrder, Monitor monitor) {
    this.series = series;
    this.maxOrder = maxOrder;
    allOrders = factor(maxOrder, monitor);
    OptionalInt onCommonRows = allOrders.exactOrder(series.resolution());
    lastInformativeOrder = onCommonRows.orElse(maxOrder);
    // The common rows leave out the first P values, which may break the pattern.
    exactOrder =
        onCommonRows.isPresent()
            ? onAllRows(onCommonRows.getAsInt(), monitor.silent()).exactOrder(series.resolution())
            : onCommonRows;
  }

  /** Reads the series. {@link OrderLimit} tells which orders it can carry. */
  public static ExactEngine of(SeriesFacts series, int maxOrder, Monitor monitor) {
    return new Stage<ExactEngine>() {
      @Override
      protected ExactEngine work() {
        return new ExactEngine(series, maxOrder, monitor);
      }
    }.run();
  }

  /** What is known of the series. */
  public SeriesFacts facts() {
    return series;
  }

  /** The series that was read, unless the engine was built from accumulated products. */
  public Prepared series() {
    return (Prepared) series;
  }

  /** The fits of all orders on the same n − P rows. */
  public NestedFits allOrders() {
    return allOrders;
  }

  /** The fits up to a lower order p on all n − p rows. Only a series with gaps is read again. */
  public NestedFits onAllRows(int order, Monitor monitor) {
    return order == maxOrder ? allOrders : factor(order, monitor);
  }

  /** The lowest order that fits the series exactly, if any: 0 for a constant, 2 for a ramp. */
  public OptionalInt exactOrder() {
    return exactOrder;
  }

  /** The order beyond which {@link #allOrders} has only rounding left to fit, or else P. */
  public int lastInformativeOrder() {
    return exactOrder.orElse(lastInformativeOrder);
  }

  /** Σ y[t] y[t − k] for k = 0..P, if the series has no gaps. */
  public Optional<double[]> laggedProducts() {
    return products == null ? Optional.empty() : Optional.of(products.high.clone());
  }

  /** Hands its memory to the next engine. Neither this one nor its fits may be used afterwards. */
  public void release() {
    if (largestFactor != null) {
      SchurFactor.recycle(largestFactor);
      largestFactor = null;
    }
  }

  private NestedFits factor(int order, Monitor monitor) {
    Limits.requireMemory(
        "Order " + order, (double) Double.BYTES * order * order, "Lower the order");
    if (series instanceof AccumulatedSeries accumulated) {
      return factorWide(accumulated.gram(order), monitor);
    }
    if (!wide) {
      Optional<NestedFits> plain = factorPlain(order, monitor.part(0, 0.5));
      if (plain.isPresent()) {
        return plain.get();
      }
      wide = true;
      products = null;
    }
    return factorWide(gram(order, monitor.part(0.5, 1)), monitor);
  }

  private NestedFits factorWide(LagGram gram, Monitor monitor) {
    double negligible = NestedFits.negligiblePivot(gram.energy(), gram.rows(), series.resolution());
    return new NestedFits(Cholesky.wide(gram.finish(), negligible, monitor), gram.rows(), true);
  }

  private Optional<NestedFits> factorPlain(int order, Monitor monitor) {
    Optional<double[][]> quick =
        series.hasGaps()
            ? Optional.empty()
            : SchurFactor.of(series(), products(monitor).high, order);
    if (quick.isPresent()) {
      largestFactor = order == maxOrder ? quick.get() : largestFactor;
      return fits(quick, series.count() - order);
    }
    LagGram gram = gram(order, monitor);
    double[][] rounded = Arrays.stream(gram.finish()).map(row -> row.high).toArray(double[][]::new);
    return fits(Cholesky.plain(rounded, gram.energy(), monitor), gram.rows());
  }

  private static Optional<NestedFits> fits(Optional<double[][]> factor, long rows) {
    return factor.isEmpty()
        ? Optional.empty()
        : Optional.of(new NestedFits(factor.get(), rows, false));
  }

  private LagGram gram(int order, Monitor monitor) {
    LagGram gram = new LagGram(order);
    if (series.hasGaps()) {
      series()
          .forEachStretch(
              monitor,
              (from, to) -> {
                if (to - from > order) {
                  Values stretch = series().slice(from, to);
                  gram.add(stretch, multiply(stretch, order, monitor.silent()));
                }
              });
    } else {
      gram.add(series(), products(monitor));
    }
    return gram;
  }

  private WideVector products(Monitor monitor) {
    if (products == null) {
      products = multiply(series(), maxOrder, monitor);
    }
    return products;
  }

  private WideVector multiply(Values values, int maxLag, Monitor monitor) {
    return wide
        ? LaggedProducts.direct(values, values, maxLag, true, monitor)
        : LaggedProducts.plain(values, values, maxLag, monitor);
  }
}
