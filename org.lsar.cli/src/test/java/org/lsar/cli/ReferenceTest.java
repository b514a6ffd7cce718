package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.AssumptionViolatedException;
import org.junit.Test;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Series;

/** Real files, against values from LAPACK, statsmodels, R and NIST. */
public class ReferenceTest {
  private static final double Z = 1.959963984540054;

  private static void assertClose(JsonObject reference, String key, double... actual) {
    double[] expected =
        reference.get(key).isJsonArray()
            ? Run.numbers(reference.get(key))
            : new double[] {reference.get(key).getAsDouble()};
    double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertArrayEquals(key, expected, actual, 1e-8 * size);
    if (reference.has("r") && reference.getAsJsonObject("r").has(key)) {
      assertClose(reference.getAsJsonObject("r"), key, actual);
    }
  }

  /** A file of the data beside the project; without it the test is skipped, and says so. */
  private static Path outside(String name) {
    Path file = Path.of("..", "..", "shared", "data", name);
    if (!Files.exists(file)) {
      String reason = "Skipped a test: it needs " + file + ", which is not part of the project.";
      System.out.println(reason);
      throw new AssumptionViolatedException(reason);
    }
    return file;
  }

  @Test
  public void theExamples() throws IOException {
    assertEveryValue(
        Path.of("..", "checks", "reference", "values.json"), Path.of("..", "examples"));
  }

  @Test
  public void seriesBesideTheProject() throws IOException {
    Path values = outside("reference.json");
    assertEveryValue(values, values.getParent());
  }

  private static void assertEveryValue(Path values, Path folder) throws IOException {
    JsonObject all = JsonParser.parseString(Files.readString(values)).getAsJsonObject();
    assertNotEquals(0, all.size());
    for (String name : all.keySet()) {
      JsonObject reference = all.getAsJsonObject(name);
      Path file = folder.resolve(name);
      int order = reference.get("order").getAsInt();
      Run fit = Run.of("fit @ --order @ --horizon 5 --json", file, order);
      for (String key : List.of("n", "order", "mean", "sigma2")) {
        assertClose(reference, key, fit.number(key));
      }
      assertClose(reference, "ar", fit.numbers("ar"));
      assertClose(reference, "forecast", fit.forecast("mean"));
      double[] errors = fit.forecast("upper");
      Arrays.setAll(errors, step -> (errors[step] - fit.forecast("lower")[step]) / (2 * Z));
      assertClose(reference, "forecast_se", errors);

      Run pacf = Run.of("pacf @ --max-order @ --json", file, order);
      assertClose(reference, "acf", pacf.numbers("acf"));
      assertClose(reference, "pacf_ols", pacf.numbers("pacf"));
      pacf = Run.of("pacf @ --max-order @ --method yule-walker --json", file, order);
      assertClose(reference, "pacf_yule_walker", pacf.numbers("pacf"));

      double[] scores = Run.of("leverage @ --order @ --json", file, order).numbers("leverage");
      assertClose(reference, "n", scores.length + order);
      assertClose(reference, "leverage_first5", Arrays.copyOf(scores, 5));
      assertClose(reference, "leverage_max", Arrays.stream(scores).max().orElseThrow());
      assertClose(reference, "leverage_max", scores[reference.get("leverage_argmax").getAsInt()]);
    }
  }

  @Test
  public void armaOfTheSunspotsAgreesWithR() {
    Run run = Run.of("fit @ --method arma --order 2 --ma-order 1 --json", Run.SUNSPOTS);
    assertArrayEquals(new double[] {1.472013, -0.756875}, run.numbers("ar"), 1e-3);
    assertArrayEquals(new double[] {-0.154109}, run.numbers("ma"), 1e-3);
  }

  @Test
  public void longleyKeepsItsColumnOfYears() {
    Run run = Run.of("regress @ --skip 60 --target 1 --json", outside("nist/Longley.dat"));
    assertEquals(-3482258.63459582, run.number("intercept"), 1e-2);
    assertEquals(1829.15146461355, run.numbers("coefficients")[5], 1e-5);
  }

  /** Compares with the plainest reading of a raw file that is right for it. */
  private static void assertRaw(String name, String separator, int column, String options)
      throws IOException {
    Path file = outside("raw/" + name);
    double[] values =
        Files.readAllLines(file).stream()
            .skip(1)
            .filter(line -> !line.startsWith(";"))
            .map(line -> line.split(separator, -1)[column].replace(',', '.'))
            .map(cell -> List.of("", ".", "?", "-200").contains(cell) ? "NaN" : cell)
            .mapToDouble(Double::parseDouble)
            .toArray();
    Sheet.assertRead(
        Series.of(values).withMissing(MissingPolicy.DROP),
        Arrays.stream(values).filter(Double::isFinite).count(),
        Run.of("fit @ --order 2 --horizon 1 --json --missing drop " + options, file));
  }

  @Test
  public void rawFiles() throws IOException {
    for (String time : List.of("", " --time 1")) {
      assertRaw("fred_DGS10_dot_missing.csv", ",", 1, time);
      assertRaw("fred_DGS10_empty_missing.csv", ",", 1, time);
      assertRaw("uci_air_quality_excerpt.csv", ";", 2, "--column CO(GT) --na -200" + time);
      assertRaw("uci_air_quality_excerpt.csv", ";", 14, "--column AH --na -200" + time);
      assertRaw("uci_household_power_2010_excerpt.txt", ";", 4, "--column Voltage" + time);
      assertRaw("uci_household_power_gappy_excerpt.txt", ";", 8, "--column Sub_metering_3" + time);
    }
  }
}
