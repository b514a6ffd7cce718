package org.lsar.core.pacf;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.lsar.core.Monitor;
import org.lsar.core.series.Series;
import org.lsar.core.testing.SharedData;

/** The certified lag-1 autocorrelations of NIST's Statistical Reference Datasets. */
@RunWith(Parameterized.class)
public class NistTest {
  private static final Pattern CERTIFIED =
      Pattern.compile("(?:r\\(1\\):|autocorrelationCoefficient =)\\s*(\\S+)");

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
    Matcher header = CERTIFIED.matcher(String.join("\n", lines));
    assertTrue(header.find());
    double certified = Double.parseDouble(header.group(1));
    double[] values =
        lines.stream()
            .filter(line -> line.matches("\\s*-?[\\d.]+\\s*"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double actual = Autocorrelation.withMaxLag(1).compute(Series.of(values), Monitor.NONE).acf()[1];
    assertEquals(certified, actual, 1e-9 * Math.abs(certified));
  }
}
