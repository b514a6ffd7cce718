package org.lsar.knime.update;

import java.nio.file.Path;
import java.util.function.Function;
import org.lsar.core.Monitor;
import org.lsar.core.ar.Ar;
import org.lsar.core.chart.Page;
import org.lsar.core.file.ModelFile;
import org.lsar.core.model.Model;
import org.lsar.core.series.Series;
import org.lsar.core.simulate.Simulator;

/** The only class of a bundle that uses the core, and through it each embedded library. */
public final class Client implements Function<Path, String> {
  static final String IMPORTS =
      "org.lsar.core,org.lsar.core.ar,org.lsar.core.chart,org.lsar.core.file,org.lsar.core.model,"
          + "org.lsar.core.series,org.lsar.core.simulate";

  @Override
  public String apply(Path file) {
    Series series = Series.of(Simulator.ar(0.5, -0.3).generate(5000));
    ModelFile.save(Ar.withDefaultOrders().fit(series, Monitor.NONE).model(), file);
    Model model = ModelFile.load(file);
    return "order " + model.order() + ", uPlot " + Page.forKnime().contains("Leon Sorokin");
  }
}
