package org.lsar.benchmarks.speed;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.lsar.benchmarks.process.Child;

/** Runs entrants one at a time, each once, on files in a temporary folder. */
final class Bench implements AutoCloseable {
  /** What an entrant took and gave. */
  record Run(Timing timing, double[] answer) {}

  private record Setting(Host host, String job, Data data, int threads) {}

  private final Path folder = Files.createTempDirectory("lsar-speed");
  private final Hosts hosts = new Hosts(folder);
  private final Map<Setting, Run> runs = new HashMap<>();
  private final boolean quick;

  Bench(boolean quick) throws IOException {
    this.quick = quick;
  }

  Hosts hosts() {
    return hosts;
  }

  /** The number of rows that an entrant is really given. */
  int rows(Entrant entrant) {
    return entrant.data().shortenedIf(quick).rows();
  }

  /** Times an entrant. Only ours heed the number of threads. */
  Run run(Entrant entrant, int threads) throws IOException {
    Setting setting =
        new Setting(entrant.host(), entrant.job(), entrant.data().shortenedIf(quick), threads);
    Run run = runs.get(setting);
    if (run == null) {
      run = entrant.job().equals(Entrant.FORECAST) ? wholeProcess(setting) : inMemory(setting);
      runs.put(setting, run);
    }
    return run;
  }

  /** The megabytes that one of our jobs keeps alive beyond its input. */
  double heap(Entrant entrant) throws IOException {
    Data data = entrant.data().shortenedIf(quick);
    Child probe = Child.java(Hosts.HEAP_MEGABYTES, HeapProbe.class);
    return Double.parseDouble(probe.with(entrant.job(), data.order(), binaryFile(data)).output());
  }

  double[] values(Entrant entrant) throws IOException {
    return DoubleFile.read(binaryFile(entrant.data().shortenedIf(quick)));
  }

  private double seconds() {
    return quick ? 0.05 : 5;
  }

  private Run inMemory(Setting setting) throws IOException {
    Path answer = folder.resolve("answer");
    Data data = setting.data();
    String times =
        hosts
            .worker(setting.host(), setting.threads())
            .with(setting.job(), data.order(), binaryFile(data), answer, seconds())
            .output();
    Run run =
        new Run(
            Timing.of(times.lines().mapToDouble(Double::parseDouble).toArray()),
            DoubleFile.read(answer));
    Files.delete(answer);
    return run;
  }

  /** Every run is a first run. One that is not timed lets the launcher build what it needs. */
  private Run wholeProcess(Setting setting) throws IOException {
    Data data = setting.data();
    Child child = hosts.forecaster(setting.host(), setting.threads(), csvFile(data), data.order());
    JsonElement json = JsonParser.parseString(child.output());
    double[] forecast =
        json.getAsJsonObject().getAsJsonObject("forecast").getAsJsonArray("mean").asList().stream()
            .mapToDouble(JsonElement::getAsDouble)
            .toArray();
    double time = Timing.of(Timing.repeat(child::runSilently, seconds())).warm();
    return new Run(new Timing(time, time), forecast);
  }

  private Path binaryFile(Data data) throws IOException {
    // The order of the jobs does not change the AR series.
    int order = data.shape() == Data.Shape.AR ? 0 : data.order();
    Path file = folder.resolve(data.shape() + "-" + data.rows() + "-" + order);
    if (!Files.exists(file)) {
      DoubleFile.write(file, data.generate());
    }
    return file;
  }

  /** One column with a header, and six decimals as an instrument might record. */
  private Path csvFile(Data data) throws IOException {
    Path binary = binaryFile(data);
    Path file = Path.of(binary + ".csv");
    if (!Files.exists(file)) {
      try (BufferedWriter out = Files.newBufferedWriter(file)) {
        out.write("value\n");
        for (double value : DoubleFile.read(binary)) {
          out.write(BigDecimal.valueOf(Math.round(value * 1e6), 6).toPlainString() + "\n");
        }
      }
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
