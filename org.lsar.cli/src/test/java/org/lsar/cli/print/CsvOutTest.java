package org.lsar.cli.print;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.Test;
import org.lsar.core.Monitor;

public class CsvOutTest {
  @Test
  public void datesAreSpelledAsJavaSpellsThemInRowsThatKeepTheirOrder() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<Object[]> rows = new ArrayList<>();
    List<String> expected = new ArrayList<>(List.of("a,b,c,d"));
    for (LocalDate date = LocalDate.of(-3, 1, 1);
        date.getYear() < 10_003;
        date = date.plusDays(71)) {
      rows.add(
          new Object[] {
            date, "é" + date.getYear(), null, date.getYear() * date.getDayOfYear() * 500
          });
      expected.add(
          date + ",é" + date.getYear() + ",," + date.getYear() * date.getDayOfYear() * 500);
    }
    Iterator<Object[]> each = rows.iterator();
    CsvOut.write(
        List.of("a", "b", "c", "d"),
        () -> each.hasNext() ? each.next() : null,
        bytes,
        false,
        Monitor.NONE.withThreads(3));
    assertEquals(expected, bytes.toString(StandardCharsets.UTF_8).lines().toList());
  }
}
