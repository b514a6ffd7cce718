package org.lsar.core.internal.hierarchy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;

/**
 * Finds the totals over the key columns of some groups. A level keeps some columns and sums over
 * the others. One that sums over a column which the kept ones determine, as a region does its
 * state, would repeat another level and is left out.
 */
public final class Hierarchy {
  /** Stands in the columns that a total sums over. */
  public static final String ALL = "(all)";

  /** Each further column doubles the levels. */
  public static final int MAX_COLUMNS = 8;

  private static final int BYTES_PER_TOTAL = 200;

  /**
   * A sum of groups.
   *
   * @param members their indexes, ascending
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Total(List<@Nullable String> key, int[] members) {}

  private Hierarchy() {}

  /**
   * The totals of groups with distinct keys: that of all first, and then the levels from the
   * coarsest, each in the order of its groups.
   */
  public static List<Total> totals(
      List<String> columns, List<List<@Nullable String>> keys, Monitor monitor) {
    check(columns, keys);
    int[] sizes = new int[1 << columns.size()];
    for (int kept = 0; kept < sizes.length; kept++) {
      monitor.checkCancelled();
      int level = kept;
      sizes[kept] = (int) keys.stream().map(key -> summed(key, level)).distinct().count();
    }
    List<Integer> levels =
        IntStream.range(0, sizes.length - 1)
            .filter(kept -> kept == 0 || (sizes[kept] > 1 && isDistinct(kept, sizes)))
            .boxed()
            .sorted(Comparator.comparingInt(kept -> sizes[kept]))
            .toList();
    long count = levels.stream().mapToLong(kept -> sizes[kept]).sum();
    if (count > Limits.MAX_GROUPS) {
      throw new BadInputException(
          Text.format(
              "The group columns combine to %d totals, and the limit is %d. Select fewer group columns, or join some of them into one.",
              count, Limits.MAX_GROUPS));
    }
    Limits.requireMemory(
        "Summing " + Text.count(keys.size(), "group") + " at " + Text.count(levels.size(), "level"),
        (double) BYTES_PER_TOTAL * count + 2.0 * Integer.BYTES * levels.size() * keys.size(),
        "Select fewer group columns");
    List<Total> totals = new ArrayList<>();
    for (int kept : levels) {
      monitor.checkCancelled();
      Map<List<@Nullable String>, IntStream.Builder> members = new LinkedHashMap<>();
      for (int group = 0; group < keys.size(); group++) {
        members
            .computeIfAbsent(summed(keys.get(group), kept), key -> IntStream.builder())
            .add(group);
      }
      members.forEach((key, own) -> totals.add(new Total(key, own.build().toArray())));
    }
    return totals;
  }

  private static void check(List<String> columns, List<List<@Nullable String>> keys) {
    if (columns.size() > MAX_COLUMNS) {
      throw new BadInputException(
          Text.format(
              "Totals are given over up to %d group columns, and there are %d. Select fewer, or join some of them into one.",
              MAX_COLUMNS, columns.size()));
    }
    for (List<@Nullable String> key : keys) {
      if (key.contains(ALL)) {
        throw new BadInputException(
            Text.format(
                "The column \"%s\" has the value \"%s\", which marks a total. Remove those rows if they are totals already, or else rename the value.",
                columns.get(key.indexOf(ALL)), ALL));
      }
    }
  }

  /** Whether each further column would split some total of a level. */
  private static boolean isDistinct(int kept, int[] sizes) {
    for (int column = 1; column < sizes.length; column *= 2) {
      if ((kept & column) == 0 && sizes[kept | column] == sizes[kept]) {
        return false;
      }
    }
    return true;
  }

  /** A key at a level, which has a bit for each column that it keeps. */
  private static List<@Nullable String> summed(List<@Nullable String> key, int kept) {
    @Nullable String[] cells = new String[key.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = (kept >> column & 1) == 1 ? key.get(column) : ALL;
    }
    return Arrays.asList(cells);
  }
}
