package org.lsar.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;

public class RecordsTest {
  private static final List<String> CELLS = List.of("", "1.5", "é", "a,b", "a\"b", "a\r\nb", "\"");

  @Test
  public void rowsSurviveTheBordersOfTheBuffer() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<List<String>> rows = new ArrayList<>();
    StringBuilder file = new StringBuilder();
    while (file.length() < 4_000_000) {
      List<String> row = new ArrayList<>(List.of("x"));
      file.append('x');
      for (int cell = random.nextInt(4); cell > 0; cell--) {
        String text = CELLS.get(random.nextInt(CELLS.size()));
        boolean quoted = CELLS.indexOf(text) > 2 || random.nextBoolean();
        file.append(',').append(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
        row.add(text);
      }
      file.append(List.of("\n", "\r\n", "\r", "\r\r\n").get(random.nextInt(4)));
      rows.add(row);
    }
    Records records = new Records(new ByteArrayInputStream(file.toString().getBytes(UTF_8)), ',');
    long line = 1;
    for (List<String> row : rows) {
      assertTrue(records.next());
      assertEquals(line++, records.line());
      assertEquals(row.size(), records.count());
      for (int cell = 0; cell < row.size(); cell++) {
        assertEquals(row.get(cell), records.text(cell));
        line += row.get(cell).contains("\n") ? 1 : 0;
      }
    }
    assertFalse(records.next());
  }
}
