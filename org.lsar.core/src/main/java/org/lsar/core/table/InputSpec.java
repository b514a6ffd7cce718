package org.lsar.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;

/**
 * The columns that a job reads.
 *
 * @param values the names of the numeric columns
 * @param group the column whose values tell the series apart, if any
 * @param time the column that dates the rows, if any
 */
public record InputSpec(List<String> values, @Nullable Column group, @Nullable Column time) {
  /** Refuses a column with two roles, and a time column of a type that holds no time. */
  public InputSpec {
    values = List.copyOf(values);
    if (values.isEmpty()) {
      throw new BadInputException("No column of values is selected. Select a numeric column.");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names(values, group, time)) {
      if (!seen.add(name)) {
        throw new BadInputException(
            "The column \"" + name + "\" is selected twice. Give each column one role.");
      }
    }
    if (time != null && (time.type() == ColumnType.TEXT || time.type() == ColumnType.BOOLEAN)) {
      throw new BadInputException(
          "The time column \""
              + time.name()
              + "\" holds neither dates nor numbers. Convert it first.");
    }
  }

  /** Columns of values, with no groups and no time. */
  public static InputSpec of(String... values) {
    return new InputSpec(List.of(values), null, null);
  }

  /** These columns, with a group column. */
  public InputSpec withGroup(Column column) {
    return new InputSpec(values, column, time);
  }

  /** These columns, with a time column. */
  public InputSpec withTime(Column column) {
    return new InputSpec(values, group, column);
  }

  private static List<String> names(
      List<String> values, @Nullable Column group, @Nullable Column time) {
    List<String> names = new ArrayList<>(values);
    Stream.of(group, time).filter(Objects::nonNull).forEach(column -> names.add(column.name()));
    return names;
  }
}
