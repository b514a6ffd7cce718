package org.lsar.core.sarima;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.arma.Durbin;
import org.lsar.core.internal.filter.Polynomials;
import org.lsar.core.model.Model;
import org.lsar.core.sarima.likelihood.Sample;
import org.lsar.core.sarima.likelihood.SarimaOrders;
import org.lsar.core.sarima.likelihood.SarimaTerms;
import org.lsar.core.series.Series;

/**
 * Durbin's estimate, as a start for the likelihood. The seasonal terms come from the same values in
 * another order: all Januaries, then all Februaries, and so on.
 */
final class DurbinStart {
  private DurbinStart() {}

  static SarimaTerms of(Sample sample, SarimaOrders orders, Monitor monitor) {
    int period = orders.period();
    double[] changes =
        Polynomials.apply(
            orders.differencePolynomial(), sample.filled(period).unexplained(monitor));
    double[] byPlace =
        IntStream.range(0, period)
            .flatMap(place -> IntStream.iterate(place, i -> i < changes.length, i -> i + period))
            .mapToDouble(row -> changes[row])
            .toArray();
    return new SarimaTerms(
        orders,
        DoubleStream.concat(
                estimate(changes, orders.ar(), orders.ma(), monitor),
                estimate(byPlace, orders.seasonalAr(), orders.seasonalMa(), monitor))
            .toArray());
  }

  private static DoubleStream estimate(double[] values, int order, int maOrder, Monitor monitor) {
    if (order + maOrder == 0) {
      return DoubleStream.empty();
    }
    try {
      Model model =
          Durbin.withOrders(order, maOrder).fit(Series.of(values), monitor.silent()).model();
      return DoubleStream.concat(
          Arrays.stream(Arrays.copyOf(model.ar(), order)),
          Arrays.stream(Arrays.copyOf(model.ma(), maOrder)));
    } catch (BadInputException tooShortForALongAutoregression) {
      return Arrays.stream(new double[order + maOrder]);
    }
  }
}
