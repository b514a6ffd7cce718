package org.lsar.core.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;

/** The kind of a column's cells, each with the Java class that carries it. */
public enum ColumnType {
  TEXT(String.class),
  INTEGER(Integer.class),
  LONG(Long.class),
  NUMBER(Double.class),
  BOOLEAN(Boolean.class),
  DATE(LocalDate.class),
  DATE_TIME(LocalDateTime.class),
  ZONED_DATE_TIME(ZonedDateTime.class);

  private final Class<?> cellClass;

  ColumnType(Class<?> cellClass) {
    this.cellClass = cellClass;
  }

  /** The class of the cells that are not missing. */
  public Class<?> cellClass() {
    return cellClass;
  }

  /** The cell whose {@code toString()} is {@code text}. */
  public Object parse(String text) {
    return switch (this) {
      case TEXT -> text;
      case INTEGER -> Integer.valueOf(text);
      case LONG -> Long.valueOf(text);
      case NUMBER -> Double.valueOf(text);
      case BOOLEAN -> Boolean.valueOf(text);
      case DATE -> LocalDate.parse(text);
      case DATE_TIME -> LocalDateTime.parse(text);
      case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
    };
  }
}
