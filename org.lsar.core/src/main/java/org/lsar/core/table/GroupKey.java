package org.lsar.core.table;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What tells one series of a table from the others.
 *
 * @param values its value in each group column, as text; null for a missing one
 * @param column its column of values, if several of those are series of their own
 */
public record GroupKey(List<@Nullable String> values, @Nullable String column) {
  /** The key of a table's only series. */
  public static final GroupKey NONE = new GroupKey(List.of(), null);

  private static final String MISSING = "(missing)";
  private static final Pattern WHOLE_DECIMAL = Pattern.compile("(-?\\d+)\\.0");

  /** The key of a group with a cell, or with a list of cells. A missing cell is null. */
  public static GroupKey ofCells(@Nullable Object cells) {
    if (cells instanceof List<?> list) {
      List<@Nullable String> texts = new ArrayList<>(list.size());
      for (Object cell : list) {
        texts.add(cell == null ? null : cell.toString());
      }
      return new GroupKey(Collections.unmodifiableList(texts), null);
    }
    return new GroupKey(Collections.singletonList(cells == null ? null : cells.toString()), null);
  }

  /** The key of one column of values within this group. */
  public GroupKey withColumn(@Nullable String name) {
    return Objects.equals(name, column) ? this : new GroupKey(values, name);
  }

  /**
   * The key in a spelling that readers agree on. One gives a store's number as 7 and another as
   * 7.0, and some trim its name.
   */
  public GroupKey loose() {
    List<@Nullable String> plain = new ArrayList<>();
    for (String value : values) {
      Matcher whole = WHOLE_DECIMAL.matcher(value == null ? "" : value);
      plain.add(
          value == null || value.isBlank()
              ? null
              : whole.matches() ? whole.group(1) : value.strip());
    }
    return new GroupKey(plain, column);
  }

  /** The group's values, joined by " / "; null if there is none, or only a missing one. */
  public @Nullable String group() {
    if (values.size() <= 1) {
      return values.isEmpty() ? null : values.get(0);
    }
    StringJoiner text = new StringJoiner(" / ");
    values.forEach(value -> text.add(value == null ? MISSING : value));
    return text.toString();
  }

  /** The {@link #group} and the column, as one text. */
  public @Nullable String text() {
    if (column == null) {
      return group();
    }
    return values.isEmpty()
        ? column
        : Objects.requireNonNullElse(group(), MISSING) + " / " + column;
  }

  /** How the series is shown to a person. */
  public String label() {
    return Objects.requireNonNullElse(text(), MISSING);
  }

  /** The values as cells of the group columns. */
  @CanIgnoreReturnValue
  public List<@Nullable Object> cells(List<Column> groups) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int index = 0; index < groups.size(); index++) {
      String value = values.get(index);
      cells.add(value == null ? null : groups.get(index).type().parse(value));
    }
    return cells;
  }

  // A record's own methods are linked when first called, which takes long and compiles slowly.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroupKey key
        && values.equals(key.values)
        && Objects.equals(column, key.column);
  }

  @Override
  public int hashCode() {
    return 31 * values.hashCode() + Objects.hashCode(column);
  }
}
