package org.lsar.benchmarks.forecast;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsar.benchmarks.forecast.Competition.Split;
import org.lsar.benchmarks.process.Child;
import org.lsar.core.model.Forecast;

/** The methods of R's package forecast, on one thread. */
final class Rivals implements AutoCloseable {

  private final Path script = Files.createTempFile("rivals", ".R");
  private final Path input = Files.createTempFile("series", ".txt");
  private final Child command =
      Child.of("Rscript", script.toString()).withVariable("OPENBLAS_NUM_THREADS", "1");

  Rivals() throws IOException {
    try (InputStream source = Rivals.class.getResourceAsStream("rivals.R")) {
      Files.copy(source, script, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Empty if R or its package forecast is absent. */
  Optional<String> version() {
    return command.with("version").tryOutput();
  }

  /** The mean score of a method that the script knows. */
  Score score(String method, List<Split> splits, int lag) throws IOException {
    Files.write(
        input,
        splits.stream()
            .map(
                split ->
                    Arrays.stream(split.training())
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ")))
            .toList());
    int horizon = splits.get(0).test().length;
    List<String> lines = command.with(method, input, lag, horizon).output().lines().toList();
    return Score.mean(
        IntStream.range(0, splits.size())
            .mapToObj(i -> score(splits.get(i), lag, lines.get(i)))
            .toList());
  }

  private static Score score(Split split, int lag, String line) {
    double[] numbers =
        Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    int horizon = split.test().length;
    double[][] columns = new double[3][];
    Arrays.setAll(
        columns, i -> Arrays.copyOfRange(numbers, 1 + i * horizon, 1 + (i + 1) * horizon));
    return Score.of(
        split, lag, Forecast.between(columns[1], columns[0], columns[2], Score.LEVEL), numbers[0]);
  }

  @Override
  public void close() throws IOException {
    Files.delete(script);
    Files.delete(input);
  }
}
