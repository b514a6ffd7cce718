package org.lsar.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lsar.cli.csv.FirstRows.Row;
import org.lsar.cli.csv.Request.Fallback;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.ColumnNames;
import org.lsar.core.table.ColumnSample;
import org.lsar.core.table.TimeFinder;
import org.lsar.core.table.TimeReader;
import org.lsar.core.time.DateOrder;

/** The columns that a {@link Request} means. */
final class ColumnChoice {
  private final FileLayout layout;
  private final List<String> warnings;
  private final List<CsvColumn> free;
  private final List<CsvColumn> values = new ArrayList<>();
  private final List<CsvColumn> regressors = new ArrayList<>();
  private final List<CsvColumn> groups = new ArrayList<>();
  private final @Nullable DateOrder order;
  private @Nullable TimeReader time;

  ColumnChoice(
      FileLayout layout, Request request, @Nullable DateOrder order, List<String> warnings) {
    this.layout = layout;
    this.order = order;
    this.warnings = warnings;
    free = new ArrayList<>(layout.columns());
    takeAll(request.groups(), groups);
    List<CsvColumn> named = new ArrayList<>();
    takeAll(request.time(), named);
    CsvColumn target = request.target() == null ? null : take(request.target());
    takeAll(request.regressors(), regressors);
    takeAll(request.values(), values);
    if (request.ordered() && !named.isEmpty()) {
      time =
          named.size() == 1
              ? finder().complete(named.get(0).asTime())
              : new TimeReader(named.stream().map(CsvColumn::asTime).toList(), false, order);
      free.removeAll(timeColumns());
    }
    if (values.isEmpty()) {
      values.addAll(request.fallback() == Fallback.ALL_NUMBERS ? numbers() : series(request));
      free.removeAll(values);
    }
    if (target != null) {
      values.add(target);
    }
    if (request.ordered() && time == null && !free.isEmpty()) {
      findTime();
    }
    if (request.ordered()) {
      (time == null ? free : timeColumns()).forEach(column -> column.sample().requireOneStep());
    }
  }

  /** A name, or the names that it joins with commas. */
  private List<String> parts(String name) {
    boolean known = layout.columns().stream().anyMatch(c -> c.name().equalsIgnoreCase(name));
    return known ? List.of(name) : List.of(name.split(",", -1));
  }

  private void takeAll(List<String> names, List<CsvColumn> into) {
    for (String name : names) {
      for (String part : parts(name)) {
        into.add(take(part));
      }
    }
  }

  private CsvColumn take(String name) {
    CsvColumn column = layout.find(name);
    if (!free.remove(column)) {
      throw new BadInputException(
          "The column " + column + " is selected twice. Give each column one role.");
    }
    return column;
  }

  private TimeFinder finder() {
    Set<String> taken =
        layout.columns().stream()
            .map(CsvColumn::name)
            .collect(Collectors.toCollection(HashSet::new));
    free.forEach(column -> taken.remove(column.name()));
    List<Object> keys = new ArrayList<>();
    for (Row row : groups.isEmpty() ? List.<Row>of() : layout.data()) {
      keys.add(groups.stream().map(group -> row.cell(group.index())).toList());
    }
    return new TimeFinder(
        layout.columns().stream().map(CsvColumn::asTime).toList(), taken, keys, order);
  }

  private void findTime() {
    time = finder().likeliest(layout.isWhole()).orElse(null);
    for (CsvColumn column : time == null ? free : List.<CsvColumn>of()) {
      if (column.sample().countsDown()) {
        warnings.add(
            "The column "
                + column
                + " counts down, but the rows are taken to run oldest first. If it gives their order, name it with --time.");
      } else if (column.isUnknownTime() && Set.copyOf(column.cells()).size() > 1) {
        warnings.add(
            Text.format(
                "The column %s holds %s, but was not taken as the time, so the rows are taken to run oldest first. If it is the time, write it as in 2024-01-31, and name it with --time.",
                column, Cells.quote(column.cells().get(0))));
      }
    }
  }

  private List<CsvColumn> numbers() {
    List<CsvColumn> numbers = new ArrayList<>();
    List<CsvColumn> others = new ArrayList<>();
    for (CsvColumn column : free) {
      boolean rowIndex = layout.hasHeader() && !column.isNamed() && column.isCounter();
      if ((column.kind() == Kind.NUMBER && !rowIndex) || column.isSpoilt()) {
        numbers.add(column);
      } else if (column.isNamed()) {
        others.add(column);
      }
    }
    if (numbers.isEmpty()) {
      throw noNumbers();
    }
    if (!others.isEmpty()) {
      warnings.add("Left out the columns that hold no numbers: " + FileLayout.list(others) + ".");
    }
    return numbers;
  }

  private List<CsvColumn> series(Request request) {
    List<CsvColumn> plain = new ArrayList<>();
    List<CsvColumn> counters = new ArrayList<>();
    List<CsvColumn> empty = new ArrayList<>();
    for (CsvColumn column : free) {
      if (column.kind() == Kind.MISSING && column.isNamed()) {
        empty.add(column);
      } else if (column.isSpoilt() || (column.kind() == Kind.NUMBER && !column.isAxis())) {
        (column.isCounter() ? counters : plain).add(column);
      }
    }
    if (!plain.isEmpty() && !empty.isEmpty() && !layout.isWhole()) {
      warnings.add("Passed over the columns that start empty: " + FileLayout.list(empty) + ".");
    }
    if (plain.size() > 1 && request.ordered() && time == null) {
      // Parts of the time under short or foreign names are known only once they make a time.
      List<ColumnSample> parts = finder().obvious().map(TimeReader::sources).orElse(List.of());
      if (plain.stream().anyMatch(column -> !parts.contains(column.asTime()))) {
        plain.removeIf(column -> parts.contains(column.asTime()));
      }
    }
    if (request.fallback() == Fallback.COUNTED_EVENTS) {
      plain.removeIf(
          column -> column.sample().isWhole() && ColumnNames.namesIdentifier(column.name()));
      return plain;
    }
    return orFallback(plain, empty, counters, request);
  }

  private List<CsvColumn> orFallback(
      List<CsvColumn> plain, List<CsvColumn> empty, List<CsvColumn> counters, Request request) {
    List<CsvColumn> found =
        !plain.isEmpty() ? plain : !empty.isEmpty() ? empty : lastResort(counters);
    if (found.isEmpty()) {
      throw noNumbers();
    }
    if (found.size() > 1 && request.fallback() == Fallback.ONE_SERIES) {
      throw several(found);
    }
    return found;
  }

  /** A counter is a series only if no column of text may be the values in an unknown spelling. */
  private List<CsvColumn> lastResort(List<CsvColumn> counters) {
    if (layout.columns().size() == 1 && free.size() == 1 && !free.get(0).kind().isTime()) {
      return List.copyOf(free);
    }
    return free.stream().anyMatch(column -> column.kind() == Kind.TEXT) ? List.of() : counters;
  }

  private BadInputException several(List<CsvColumn> found) {
    boolean maybeOne = !layout.hasHeader() && layout.separator() == ',' && free.size() == 2;
    return new BadInputException(
        Text.format(
            "The file has %d columns of numbers: %s. Choose one with --column NAME%s.%s",
            found.size(),
            FileLayout.list(found),
            maybeOne ? ", or use --separator none if the comma is a decimal mark" : "",
            layout.timeAcross()));
  }

  private BadInputException noNumbers() {
    return new BadInputException(
        Text.format(
            "The file has no column of values to choose by itself; its columns are %s. Name one"
                + " with --column, or correct the reading with --separator or --skip.",
            FileLayout.list(layout.columns())));
  }

  List<CsvColumn> values() {
    return values;
  }

  List<CsvColumn> regressors() {
    return regressors;
  }

  List<CsvColumn> groups() {
    return groups;
  }

  /** The columns without a role that could name groups. */
  List<CsvColumn> possibleGroups() {
    List<CsvColumn> parts = timeColumns();
    return free.stream()
        .filter(
            column ->
                !parts.contains(column)
                    && (column.kind() == Kind.TEXT
                        || (column.kind() == Kind.NUMBER && column.sample().isWhole())))
        .toList();
  }

  /** The reader of the times that were named or found. */
  @Nullable TimeReader time() {
    return time;
  }

  /** The columns that it reads. */
  List<CsvColumn> timeColumns() {
    List<ColumnSample> samples = layout.columns().stream().map(CsvColumn::asTime).toList();
    return time == null
        ? List.of()
        : time.sources().stream()
            .map(source -> layout.columns().get(samples.indexOf(source)))
            .toList();
  }
}
