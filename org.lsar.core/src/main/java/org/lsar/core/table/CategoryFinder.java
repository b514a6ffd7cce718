package org.lsar.core.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells from the cells of a regressor whether it holds categories. It does not if all are numbers,
 * yes or no, true or false, or marks of a missing value. Nor does it if it has more different
 * numbers than other texts, which are then slips for the reader to refuse.
 */
public final class CategoryFinder {
  /** The most categories of a regressor. Each costs the fit a coefficient. */
  public static final int MAX_CATEGORIES = 200;

  private final Set<String> numbers = new HashSet<>();
  private final Set<String> others = new HashSet<>();

  /**
   * The columns with their categories. Before a table has rows, only its known texts can show them.
   */
  public static InputSpec settle(HostTable table, InputSpec spec) {
    List<Column> texts =
        table.columns().stream()
            .filter(each -> each.type() == ColumnType.TEXT)
            .filter(each -> spec.regressors().contains(each.name()))
            .toList();
    return spec.withCategories(
        texts.stream().filter(each -> holdsCategories(table, each)).map(Column::name).toList());
  }

  private static boolean holdsCategories(HostTable table, Column column) {
    CategoryFinder finder = new CategoryFinder();
    if (table.isReadable()) {
      table.scan(
          List.of(column),
          row -> {
            finder.add(row.get(0));
            return !finder.isSettled();
          });
    } else {
      table.knownTexts(column).forEach(finder::add);
    }
    return finder.foundCategories();
  }

  /** Looks at a cell, which is null if missing. */
  public void add(@Nullable Object cell) {
    String text = TextCells.text(cell);
    if (!others.contains(text)
        && !numbers.contains(text)
        && !TextCells.isMissing(text)
        && Double.isNaN(TextCells.flag(text))) {
      (TextCells.looksLikeNumber(text) ? numbers : others).add(text);
    }
  }

  /** Whether the cells so far are too many different ones for further ones to matter. */
  public boolean isSettled() {
    return numbers.size() + others.size() > MAX_CATEGORIES;
  }

  /** Whether the cells so far are several different numbers, and nothing else. */
  public boolean foundOnlyNumbers() {
    return numbers.size() > 1 && others.isEmpty();
  }

  /** Whether the cells so far are categories. */
  public boolean foundCategories() {
    return !others.isEmpty() && others.size() >= numbers.size();
  }
}
