package org.lsar.cli.csv;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class NumeralTest {
  private static boolean isPlainlyUndecided(String cell) {
    return Numeral.isPlainlyUndecided(
        ("," + cell).getBytes(StandardCharsets.US_ASCII), 1, 1 + cell.length());
  }

  @Test
  public void noCellThatTellsTheDecimalMarkIsPassedOver() {
    Random random = new Random(1);
    for (int run = 0; run < 100_000; run++) {
      StringBuilder cell = new StringBuilder();
      random.ints(random.nextInt(10), 0, 9).forEach(i -> cell.append("001157.,-".charAt(i)));
      Numeral numeral = Numeral.of(cell.toString());
      boolean tells = numeral != null && numeral.evidence() != null;
      assertFalse(cell.toString(), tells && isPlainlyUndecided(cell.toString()));
    }
    for (String cell : List.of("", "12", "100.093", "-1,250")) {
      assertTrue(cell, isPlainlyUndecided(cell));
    }
  }
}
