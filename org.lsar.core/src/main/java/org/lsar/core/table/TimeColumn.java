package org.lsar.core.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.time.Spelling;
import org.lsar.core.time.Time;

/**
 * Where the times of a table come from.
 *
 * @param column the name and the type of the times in results
 * @param sources the table's columns that hold them: one, or parts such as year and month
 * @param found whether nobody named them, so that a fault in them must not stop a job
 * @param spelling how the source writes them as text, if {@link SpelledTimes} is to do the same
 */
public record TimeColumn(
    Column column, List<String> sources, boolean found, @Nullable Spelling spelling) {
  /** Refuses a type that holds no time. */
  public TimeColumn {
    sources = List.copyOf(sources);
    if (column.type() == ColumnType.TEXT || column.type() == ColumnType.BOOLEAN) {
      throw new BadInputException(
          "The time column \""
              + column.name()
              + "\" holds neither dates nor numbers. Convert it first.");
    }
  }

  /** Times that results give in their own type. */
  public TimeColumn(Column column, List<String> sources, boolean found) {
    this(column, sources, found, null);
  }

  /** These times, which results give as text in this spelling. */
  public TimeColumn spelled(Spelling text) {
    return new TimeColumn(column, sources, found, text);
  }

  /** The type of its times. */
  public Time.Type type() {
    return switch (column.type()) {
      case INTEGER -> Time.Type.INT;
      case LONG -> Time.Type.LONG;
      case DATE -> Time.Type.DATE;
      case DATE_TIME -> Time.Type.LOCAL;
      case ZONED_DATE_TIME -> Time.Type.ZONED;
      default -> Time.Type.NUMBER;
    };
  }

  /** The type of a column that holds such times. */
  public static ColumnType typeOf(Time.Type times) {
    return switch (times) {
      case INT -> ColumnType.INTEGER;
      case LONG -> ColumnType.LONG;
      case NUMBER -> ColumnType.NUMBER;
      case DATE -> ColumnType.DATE;
      case LOCAL -> ColumnType.DATE_TIME;
      case ZONED -> ColumnType.ZONED_DATE_TIME;
    };
  }

  /** How a sentence about it starts. */
  public String subject() {
    String names = "\"" + String.join("\", \"", sources) + "\"";
    return (sources.size() == 1 ? "The time column " : "The time in the columns ") + names;
  }

  /** One column that the user named. */
  public static TimeColumn of(Column column) {
    return new TimeColumn(column, List.of(column.name()), false);
  }
}
