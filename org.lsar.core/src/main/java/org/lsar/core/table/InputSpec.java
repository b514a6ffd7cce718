package org.lsar.core.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;

/**
 * The columns that a job reads.
 *
 * @param values the names of the numeric columns
 * @param regressors the names of further columns, which explain the values
 * @param groups the columns whose values together tell the series apart
 * @param timeColumn what dates the rows, if anything
 * @param categories those of the {@link #numbers} whose cells are texts, and are kept as codes
 */
public record InputSpec(
    List<String> values,
    List<String> regressors,
    List<Column> groups,
    @Nullable TimeColumn timeColumn,
    List<String> categories) {
  /** Refuses a column with two roles. */
  public InputSpec {
    values = List.copyOf(values);
    regressors = List.copyOf(regressors);
    groups = List.copyOf(groups);
    if (values.isEmpty()) {
      throw new BadInputException("No column of values is selected. Select a numeric column.");
    }
    List<String> names = new ArrayList<>(values);
    names.addAll(regressors);
    categories = names.stream().filter(categories::contains).toList();
    groups.forEach(group -> names.add(group.name()));
    names.addAll(timeColumn == null ? List.of() : timeColumn.sources());
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new BadInputException(
            "The column \"" + name + "\" is selected twice. Give each column one role.");
      }
    }
  }

  /** Columns with no categories. */
  public InputSpec(
      List<String> values,
      List<String> regressors,
      List<Column> groups,
      @Nullable TimeColumn timeColumn) {
    this(values, regressors, groups, timeColumn, List.of());
  }

  /** Columns of values, with at most one group column and one time column. */
  public InputSpec(List<String> values, @Nullable Column group, @Nullable Column time) {
    this(
        values,
        List.of(),
        group == null ? List.of() : List.of(group),
        time == null ? null : TimeColumn.of(time));
  }

  /** Columns of values, with no groups and no time. */
  public static InputSpec of(String... values) {
    return new InputSpec(List.of(values), null, null);
  }

  /** The first group column, if there is one. */
  public @Nullable Column group() {
    return groups.isEmpty() ? null : groups.get(0);
  }

  /** The names of the group columns, in quotation marks. */
  public String groupNames() {
    return groups.stream().map(each -> "\"" + each.name() + "\"").collect(Collectors.joining(", "));
  }

  /** The name and the type of the times, if there are any. */
  public @Nullable Column time() {
    return timeColumn == null ? null : timeColumn.column();
  }

  /** The numeric columns in the order in which a row gives them: values, then regressors. */
  public List<String> numbers() {
    return Stream.concat(values.stream(), regressors.stream()).toList();
  }

  /** These columns, with other values. */
  public InputSpec withValues(List<String> names) {
    return new InputSpec(names, regressors, groups, timeColumn, categories);
  }

  /** These columns, with other regressors. */
  public InputSpec withRegressors(List<String> names) {
    return new InputSpec(values, names, groups, timeColumn, categories);
  }

  /** These columns, of which those with these names hold categories. */
  public InputSpec withCategories(List<String> names) {
    return new InputSpec(values, regressors, groups, timeColumn, names);
  }

  /** These columns, with one more group column. */
  public InputSpec withGroup(Column column) {
    return new InputSpec(
        values,
        regressors,
        Stream.concat(groups.stream(), Stream.of(column)).toList(),
        timeColumn,
        categories);
  }

  /** These columns, with a time column that the user named. */
  public InputSpec withTime(Column column) {
    return withTimeColumn(TimeColumn.of(column));
  }

  /** These columns, dated by that one. */
  public InputSpec withTimeColumn(TimeColumn time) {
    return new InputSpec(values, regressors, groups, time, categories);
  }

  /** These columns, with other group columns. */
  public InputSpec withGroups(List<Column> columns) {
    return new InputSpec(values, regressors, columns, timeColumn, categories);
  }
}
