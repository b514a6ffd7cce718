package org.lsar.cli.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.Assert.assertEquals;

import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.Test;

public class PlainNumbersTest {
  private static void assertAsJava(String text) {
    for (char mark : new char[] {'.', ','}) {
      String padded = "9" + text.replace('.', mark) + ";9";
      byte[] bytes = padded.getBytes(US_ASCII);
      double[] parsed = new double[1];
      assertEquals(text, bytes.length - 2, PlainNumbers.read(bytes, 1, mark, parsed, 0));
      assertEquals(text, Double.valueOf(text), Double.valueOf(parsed[0]));
      assertEquals(padded, new String(bytes, US_ASCII));
    }
  }

  @Test
  public void roundsAsTheJdkDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 30_000; i++) {
      BigDecimal number =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(22));
      assertAsJava(number.toPlainString());
      assertAsJava(number.scaleByPowerOfTen(random.nextInt(-330, 310)).toString());
    }
    for (String edge :
        new String[] {"-0", "5.", ".5", "+.5E+1", "9007199254740993", "4.9e-324", "1e999"}) {
      assertAsJava(edge);
    }
  }

  @Test
  public void aNumberEndsWhereItStopsBeingPlain() {
    Map<String, Integer> ends =
        Map.of(
            "", 0, "-", 0, ".", 0, "e5", 0, "12e", 2, "1e+x", 1, "1.2.3", 3, "1,5", 1, "7 kg", 1);
    ends.forEach(
        (text, end) -> {
          double[] parsed = new double[1];
          assertEquals(
              text,
              (int) end,
              PlainNumbers.read((text + "\n").getBytes(US_ASCII), 0, '.', parsed, 0));
          assertEquals(
              end == 0 ? Double.NaN : Double.parseDouble(text.substring(0, end)), parsed[0], 0);
        });
  }
}
