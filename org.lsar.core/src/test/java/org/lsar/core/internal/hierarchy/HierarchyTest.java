package org.lsar.core.internal.hierarchy;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;

public class HierarchyTest {
  /** Each key has a letter for each column, and "?" for a missing cell. */
  private static List<String> totals(String... keys) {
    List<String> columns = IntStream.range(0, keys[0].length()).mapToObj(i -> "c" + i).toList();
    List<List<String>> cells =
        Arrays.stream(keys)
            .map(key -> key.chars().mapToObj(c -> c == '?' ? null : Character.toString(c)).toList())
            .toList();
    return Hierarchy.totals(columns, cells, Monitor.NONE).stream()
        .map(
            total ->
                String.join("", total.key()).replace("(all)", "*")
                    + Arrays.toString(total.members()))
        .toList();
  }

  @Test
  public void crossedKeysGiveEveryLevel() {
    assertEquals(
        List.of("**[0, 1, 2, 3]", "A*[0, 1]", "B*[2, 3]", "*x[0, 2]", "*null[1, 3]"),
        totals("Ax", "A?", "Bx", "B?"));
  }

  @Test
  public void nestedKeysGiveNoRepeatedLevel() {
    assertEquals(List.of("**[0, 1, 2]", "A*[0, 1]", "B*[2]"), totals("Ax", "Ay", "Bz"));
    assertEquals(List.of("**[0, 1]"), totals("Ax", "By"));
  }

  @Test
  public void thereIsAlwaysOneTotalOfAll() {
    assertEquals(List.of("**[0, 1]"), totals("Ax", "Ay"));
    assertEquals(List.of("*[0]"), totals("A"));
  }

  @Test
  public void tooManyColumnsAndTheMarkAsAKeyAreRefused() {
    assertTrue(
        assertThrows(BadInputException.class, () -> totals("abcdefghi"))
            .getMessage()
            .contains("up to 8 group columns"));
    assertTrue(
        assertThrows(
                BadInputException.class,
                () -> Hierarchy.totals(List.of("shop"), List.of(List.of("(all)")), Monitor.NONE))
            .getMessage()
            .startsWith("The column \"shop\" has the value \"(all)\""));
  }
}
