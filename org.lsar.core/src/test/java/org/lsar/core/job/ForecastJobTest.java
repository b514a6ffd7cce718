package org.lsar.core.job;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Column;
import org.lsar.core.table.InputSpec;
import org.lsar.core.testing.Closeness;
import org.lsar.core.testing.HardSeries;

public class ForecastJobTest {
  @Test
  public void aDefaultHorizonThatCannotFitIsRefusedBeforeItIsForecast() {
    InputSpec spec =
        InputSpec.of("sales").withRegressors(List.of("price")).withGroup(Column.text("store"));
    try (Input past = new Input(spec);
        Input future = new Input(InputSpec.of("price"))) {
      double[] noise = HardSeries.noise(40, 1);
      for (int row = 0; row < noise.length; row++) {
        past.add("a", null, new double[] {row % 3 + noise[row], row % 3});
      }
      for (int row = 0; row < Limits.MAX_HORIZON; row++) {
        future.add(null, null, new double[] {1});
      }
      ModelSet one = FittingJob.of(Recipe.of(Method.SARIMA)).run(past, Monitor.NONE).models();
      GroupModel model = one.models().get(0);
      List<GroupModel> copies =
          IntStream.range(0, 10_000)
              .mapToObj(store -> new GroupModel("s" + store, model.model(), model.end()))
              .toList();
      ModelSet many = new ModelSet(one.spec(), copies, List.of());
      Closeness.assertRefused(
          () ->
              ForecastJob.withDefaultHorizon(0.95).withFuture(future).run(many, null, Monitor.NONE),
          "A horizon of 1000000 for 10000 groups",
          "Lower the horizon");
    }
  }
}
