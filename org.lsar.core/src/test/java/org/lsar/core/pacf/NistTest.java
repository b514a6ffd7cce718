package org.lsar.core.pacf;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.lsar.core.Monitor;
import org.lsar.core.series.Series;
import org.lsar.core.testing.SharedData;

/** The certified lag-1 autocorrelations of NIST's Statistical Reference Datasets. */
@RunWith(Parameterized.class)
public class NistTest {
  private static final int HEADER_LINES = 60;

  @Parameterized.Parameter public String name;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> names() {
    return List.of(
        "Lew",
        "Lottery",
        "Mavro",
        "Michelso",
        "NumAcc1",
        "NumAcc2",
        "NumAcc3",
        "NumAcc4",
        "PiDigits");
  }

  @Test
  public void agreesToNineDigits() {
    List<String> lines = SharedData.lines("nist/" + name + ".txt");
    String line = lines.stream().filter(text -> text.contains("r(1):")).findFirst().orElseThrow();
    double certified = Double.parseDouble(line.split("r\\(1\\):")[1].trim().split("\\s+")[0]);
    double[] values =
        lines.stream()
            .skip(HEADER_LINES)
            .filter(text -> !text.isBlank())
            .mapToDouble(Double::parseDouble)
            .toArray();
    double actual = Autocorrelation.withMaxLag(1).compute(Series.of(values), Monitor.NONE).acf()[1];
    assertEquals(certified, actual, 1e-9 * Math.abs(certified));
  }
}
