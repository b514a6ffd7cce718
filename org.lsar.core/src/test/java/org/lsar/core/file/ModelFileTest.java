package org.lsar.core.file;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.lsar.core.job.Hosts.AR;
import static org.lsar.core.job.Hosts.forecast;
import static org.lsar.core.job.Hosts.interleaved;
import static org.lsar.core.job.Hosts.numbers;
import static org.lsar.core.testing.Closeness.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.lsar.core.Monitor;
import org.lsar.core.job.Result;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;
import org.lsar.core.store.ModelSet;
import org.lsar.core.table.Output;
import org.lsar.core.testing.HardSeries;

public class ModelFileTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void modelComesBackWithOrWithoutAHistory() throws IOException {
    Path file = folder.newFile().toPath();
    Model bare =
        Simulator.arma(new double[] {0.1, 1.0 / 3}, new double[] {Double.MIN_VALUE}).model();
    ModelFile.save(bare, file);
    assertArrayEquals(bare.ar(), ModelFile.load(file).ar(), 0);
    assertArrayEquals(bare.ma(), ModelFile.load(file).ma(), 0);
    assertRefused(() -> ModelFile.load(file).forecast(1, 0.9), "no history");

    Model primed = bare.after(Series.of(HardSeries.plain(50, 1)), Monitor.NONE).model();
    ModelFile.save(primed, file);
    assertArrayEquals(
        primed.forecast(5, 0.9).upper(), ModelFile.load(file).forecast(5, 0.9).upper(), 0);
    Result result = forecast(ModelSet.load(file), 5);
    assertArrayEquals(
        primed.forecast(5, 0.9).mean(), numbers(result, Output.FORECAST, "Forecast"), 0);
    assertTrue(result.chart(Monitor.NONE).contains("Forecast of value"));
  }

  @Test
  public void fileOfGroupsNeedsTheGroupsName() throws IOException {
    Path file = folder.newFile().toPath();
    AR.run(interleaved(HardSeries.noise(50, 1), HardSeries.of(50, row -> 7)), Monitor.NONE)
        .models()
        .save(file, Monitor.NONE);
    assertEquals(7, ModelFile.load(file, "g1").mean(), 0);
    assertRefused(() -> ModelFile.load(file), "Name the group");
    assertRefused(() -> ModelFile.load(file, "g2"), "no model for this group");
  }
}
