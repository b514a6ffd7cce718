package org.lsar.core.table;

import java.util.Collection;

/** The name and type of a column. */
public record Column(String name, ColumnType type) {
  /** A column of text. */
  public static Column text(String name) {
    return new Column(name, ColumnType.TEXT);
  }

  /** A column of small whole numbers, such as lags. */
  public static Column integer(String name) {
    return new Column(name, ColumnType.INTEGER);
  }

  /** A column of large whole numbers, such as counts of rows. */
  public static Column count(String name) {
    return new Column(name, ColumnType.LONG);
  }

  /** A column of doubles. */
  public static Column number(String name) {
    return new Column(name, ColumnType.NUMBER);
  }

  /** A column of truth values. */
  public static Column flag(String name) {
    return new Column(name, ColumnType.BOOLEAN);
  }

  /** This column, with " (#1)" or a higher number added to its name if that is taken. */
  public Column avoiding(Collection<String> taken) {
    String free = name;
    for (int number = 1; taken.contains(free); number++) {
      free = name + " (#" + number + ")";
    }
    return new Column(free, type);
  }
}
