package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.amar.Amar;
import org.lsar.core.ar.Ar;
import org.lsar.core.backtest.Backtest;
import org.lsar.core.model.Fitter;
import org.lsar.core.model.Forecaster;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;
import org.lsar.core.series.Series;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.SharedData;

/** A backtest of stored models fits their learner again. */
public class BacktestJobTest {
  private static final Backtest BACKTEST = Backtest.withHorizon(3).withOrigins(2);
  private static final Preparation CHANGES =
      new Preparation(MissingPolicy.SPLIT, false, 1, 0, true);

  private static Input sunspots() {
    Input input = new Input(InputSpec.of("y"));
    for (double value : SharedData.lastColumn("sunspots_yearly.csv")) {
      input.add(null, null, new double[] {value});
    }
    return input;
  }

  private static Result backtestOfStored(FittingJob learner) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    learner.run(sunspots(), Monitor.NONE).models().write(bytes);
    ModelSet models = ModelSet.read(new ByteArrayInputStream(bytes.toByteArray()));
    return BacktestJob.ofModels(BACKTEST).run(models, sunspots(), Monitor.NONE);
  }

  private static void assertLastOriginIs(Fitter<?> learner, Result result) {
    double[] known = Arrays.copyOf(SharedData.lastColumn("sunspots_yearly.csv"), 306);
    Forecaster model = learner.fit(Series.of(known).with(CHANGES), Monitor.NONE).forecaster();
    assertArrayEquals(
        model.forecast(3, 0.95, Covariates.NONE, Monitor.NONE).get(0).mean(),
        Arrays.copyOfRange(Hosts.numbers(result, Output.FORECAST, "Forecast"), 3, 6),
        0);
  }

  @Test
  public void aModelFileKeepsTheLearnersSettings() throws IOException {
    Recipe recipe = Recipe.of(Method.AMAR).with(CHANGES).with(LearnerOption.SCALES, "1,4,9");
    assertLastOriginIs(Amar.withScales(1, 4, 9), backtestOfStored(FittingJob.of(recipe)));
  }

  @Test
  public void aModelWithoutSettingsIsTestedByTheDefaultsWithAWarning() throws IOException {
    Result result = backtestOfStored(new LearnerJob(Ar.withOrder(1), CHANGES));
    assertLastOriginIs(Ar.withDefaultOrders(), result);
    assertTrue(result.warnings().get(0).contains("does not store its learner's settings"));
  }
}
