package org.lsar.core.diagnostics;

import static org.junit.Assert.assertEquals;
import static org.lsar.core.testing.Closeness.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.amvar.Amvar;
import org.lsar.core.amvar.AmvarFit;
import org.lsar.core.ar.Ar;
import org.lsar.core.job.report.CommonColumns;
import org.lsar.core.model.Fit;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.Model;
import org.lsar.core.model.NaiveError;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;
import org.lsar.core.testing.HardSeries;
import org.lsar.core.testing.PoorCases;

/** A figure means the same wherever it is shown. */
public class ConsistencyTest {
  private static final Diagnostics TRAINING = Diagnostics.withDefaultLags();
  private static final Diagnostics HELD_OUT = TRAINING.withRelation(Diagnostics.Relation.HELD_OUT);

  @Test
  public void theNaiveErrorTakesTheShortestSeasonAndSkipsGaps() {
    double[] values = {1, 5, Double.NaN, 2, 4, 9, 3};
    assertEquals(
        new NaiveError(1, (4 + 2 + 5 + 6) / 4.0), NaiveError.of(Series.of(values), Monitor.NONE));
    assertEquals(
        new NaiveError(4, (3 + 4) / 2.0),
        NaiveError.of(PoorCases.dated(values, 3.9, 6.0), Monitor.NONE));
    assertEquals(1, NaiveError.of(PoorCases.dated(values, 12.0), Monitor.NONE).lag());
    for (double lag : new double[] {3, 9000}) {
      Series ramp = PoorCases.dated(HardSeries.of(50_000, t -> t), lag);
      assertEquals(lag, NaiveError.of(ramp, Monitor.NONE).mean(), 0);
    }
  }

  @Test
  public void maseIsScaledByTheTrainingDataWhateverTheModel() {
    double[] train = HardSeries.plain(200, 1);
    Series test = Series.of(Arrays.stream(HardSeries.plain(80, 2)).map(x -> 5 * x).toArray());
    double naive =
        IntStream.range(12, 200).mapToDouble(t -> Math.abs(train[t] - train[t - 12])).sum() / 188;
    Series dated = PoorCases.dated(train, 12.0);
    for (Series series : List.of(dated, dated.seasonalDifference(7))) {
      Accuracy single =
          HELD_OUT
              .compute(Ar.withOrder(2).fit(series, Monitor.NONE), test, Monitor.NONE)
              .accuracy();
      assertEquals(single.mae() / naive, single.mase(), 1e-12);
      Forecaster joint =
          Amvar.of(Amar.withScales(1)).fit(List.of("a"), List.of(series), Monitor.NONE).model();
      Accuracy column = HELD_OUT.compute(joint, 1, List.of(test), Monitor.NONE).get(0).accuracy();
      assertEquals(column.mae() / naive, column.mase(), 1e-12);
    }
  }

  @Test
  public void aModelWithoutTheScaleSaysSo() {
    Series series = Series.of(HardSeries.plain(200, 1));
    Model fitted = Ar.withOrder(3).fit(series, Monitor.NONE).model();
    Model old = fitted.withTraining(200, List.of());
    assertEquals(
        TRAINING.compute(fitted, 3, series, Monitor.NONE).accuracy(),
        TRAINING.compute(old, 3, series, Monitor.NONE).accuracy());
    assertWarns(HELD_OUT.compute(old, 3, series, Monitor.NONE).warnings(), "MASE");
  }

  private static double summaryAic(Fit fit) {
    return fit.counts().observations() * Math.log(fit.estimate().criterionVariance())
        + 2 * fit.model().order();
  }

  @Test
  public void aSpikeInTheFirstRowDoesNotRankTheOrders() {
    double[] values = HardSeries.noise(2000, 3);
    values[0] = 100;
    Series series = Series.of(values);
    double[] path = Ar.withMaxOrder(3).fit(series, Monitor.NONE).path().aic();
    for (int order = 0; order <= 3; order++) {
      Fit fit = Ar.withOrder(order).fit(series, Monitor.NONE);
      // Counting the spike would add 3,600 to order 0 alone.
      assertEquals(path[order], summaryAic(fit), 10);
      assertEquals(summaryAic(fit), TRAINING.compute(fit, series, Monitor.NONE).aic(), 1e-6);
    }
  }

  @Test
  public void aModelThatDropsGapsIsDiagnosedWithoutThem() {
    Series series =
        Series.of(HardSeries.withGaps(HardSeries.plain(900, 4), 0.1))
            .withMissing(MissingPolicy.DROP);
    Fit fit = Ar.withOrder(3).fit(series, Monitor.NONE);
    Diagnosis diagnosis = TRAINING.compute(fit, series, Monitor.NONE);
    assertEquals(fit.counts().rows(), diagnosis.count());
    assertEquals(fit.model().sigma2(), diagnosis.sigma2(), 1e-12);
    assertEquals(summaryAic(fit), diagnosis.aic(), 1e-8);
  }

  @Test
  public void aSeasonalJointModelHasOneAic() {
    List<Series> columns =
        Stream.of(5, 6)
            .map(seed -> Series.of(HardSeries.plain(400, seed)).seasonalDifference(12))
            .toList();
    AmvarFit fit = Amvar.of(Amar.withScales(1, 3)).fit(List.of("a", "b"), columns, Monitor.NONE);
    List<Diagnosis> diagnoses =
        TRAINING.compute(fit.model(), fit.counts().parameters(), columns, Monitor.NONE);
    for (int i = 0; i < 2; i++) {
      List<?> cells =
          CommonColumns.quality(
              0, fit.model().covariance()[i][i], fit.counts(), columns.get(i).preparation());
      assertEquals((Double) cells.get(2), diagnoses.get(i).aic(), 1e-8);
      assertEquals((Double) cells.get(3), diagnoses.get(i).bic(), 1e-8);
    }
  }
}
