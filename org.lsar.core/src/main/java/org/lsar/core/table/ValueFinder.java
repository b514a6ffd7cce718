package org.lsar.core.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Guesses which of a table's numeric columns holds the values. */
public final class ValueFinder {
  /** Words for what people forecast, the surest first. */
  private static final List<String> SUBJECTS =
      List.of(
          "y",
          "sales",
          "demand",
          "load",
          "consumption",
          "quantity",
          "qty",
          "units",
          "revenue",
          "target",
          "value");

  private static final Set<String> OTHER_SUBJECTS = Set.of("price", "id", "code");

  private static final Set<String> CAUSES = Set.of("discount", "promo", "promotion", "holiday");

  private ValueFinder() {}

  /**
   * The last floating-point column, or else the last numeric one, since identifiers tend to be
   * whole numbers and to come first. A flag is the last resort.
   */
  public static Optional<Column> byPlace(List<Column> candidates) {
    return candidates.stream()
        .reduce((earlier, later) -> likelihood(later) >= likelihood(earlier) ? later : earlier);
  }

  /** A column with a name such as "sales", or else the one {@link #byPlace}. */
  public static Optional<Column> byName(List<Column> candidates) {
    return SUBJECTS.stream()
        .flatMap(
            subject ->
                Stream.concat(
                    candidates.stream().filter(column -> column.name().equalsIgnoreCase(subject)),
                    candidates.stream().filter(column -> isAbout(subject, column))))
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(each -> ColumnNames.namesAmount(each.name()))
                    .findFirst())
        .or(() -> byPlace(candidates.stream().filter(each -> !isAside(each)).toList()))
        .or(() -> byPlace(candidates));
  }

  /** The columns whose names promise no time, such as "year" does; all, if that leaves none. */
  public static List<Column> withoutTimes(List<Column> candidates) {
    List<Column> others = candidates.stream().filter(column -> !promisesTime(column)).toList();
    return others.isEmpty() ? candidates : others;
  }

  private static boolean promisesTime(Column column) {
    return new ColumnSample(column, List.of()).isTimePart()
        || ColumnSample.isTimeName(column.name());
  }

  /** Whether the name is that of a key, or of what explains the values. */
  private static boolean isAside(Column column) {
    return ColumnNames.namesIdentifier(column.name())
        || !Collections.disjoint(ColumnNames.wordsOf(column.name()), CAUSES);
  }

  private static boolean isAbout(String subject, Column column) {
    List<String> words = ColumnNames.wordsOf(column.name());
    return (subject.length() > 1
            ? words.contains(subject)
            : column.name().equalsIgnoreCase(subject))
        && Collections.disjoint(words, OTHER_SUBJECTS);
  }

  private static int likelihood(Column column) {
    return switch (column.type()) {
      case NUMBER -> 2;
      case BOOLEAN -> 0;
      default -> 1;
    };
  }
}
