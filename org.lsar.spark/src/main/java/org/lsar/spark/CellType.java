package org.lsar.spark;

import static org.apache.spark.sql.functions.date_from_unix_date;
import static org.apache.spark.sql.functions.timestamp_micros;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.unix_micros;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Optional;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;
import org.lsar.core.keyed.Field;

/**
 * How the core's cells travel in Spark's rows. Dates and timestamps are packed as counts of days
 * and microseconds, because the classes that a row gives for them depend on the session's settings.
 */
enum CellType {
  TEXT(String.class),
  INT(Integer.class),
  LONG(Long.class),
  DOUBLE(Double.class),
  BOOLEAN(Boolean.class),
  DATE(LocalDate.class),
  LOCAL(LocalDateTime.class),
  ZONED(ZonedDateTime.class);

  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final int NANOS_PER_MICRO = 1000;
  private static final int LONG_DIGITS = 18;

  private final Class<?> cellClass;

  CellType(Class<?> cellClass) {
    this.cellClass = cellClass;
  }

  static CellType of(Field field) {
    return Arrays.stream(values())
        .filter(type -> type.cellClass == field.type())
        .findFirst()
        .orElseThrow();
  }

  /** The type that holds a column of Spark's, if any does. */
  static Optional<CellType> of(DataType type) {
    if (type instanceof DecimalType decimal) {
      return Optional.of(
          decimal.scale() == 0 && decimal.precision() <= LONG_DIGITS ? LONG : DOUBLE);
    }
    return Optional.ofNullable(
        switch (type.typeName()) {
          case "string" -> TEXT;
          case "byte", "short", "integer" -> INT;
          case "long" -> LONG;
          case "float", "double" -> DOUBLE;
          case "boolean" -> BOOLEAN;
          case "date" -> DATE;
          case "timestamp_ntz" -> LOCAL;
          case "timestamp" -> ZONED;
          default -> null;
        });
  }

  Field field(String name) {
    return new Field(name, cellClass);
  }

  boolean isNumber() {
    return this == INT || this == LONG || this == DOUBLE;
  }

  DataType packedType() {
    return switch (this) {
      case TEXT -> DataTypes.StringType;
      case INT, DATE -> DataTypes.IntegerType;
      case LONG, ZONED -> DataTypes.LongType;
      case DOUBLE -> DataTypes.DoubleType;
      case BOOLEAN -> DataTypes.BooleanType;
      case LOCAL -> DataTypes.TimestampNTZType;
    };
  }

  Column pack(Column column) {
    return switch (this) {
      case DATE -> unix_date(column);
      case ZONED -> unix_micros(column);
      // Spark sorts -0.0 with 0.0, but Java tells them apart. The sum makes them one.
      case DOUBLE -> column.cast(packedType()).plus(0.0);
      default -> column.cast(packedType());
    };
  }

  Column unpack(Column packed) {
    return switch (this) {
      case DATE -> date_from_unix_date(packed);
      case ZONED -> timestamp_micros(packed);
      default -> packed;
    };
  }

  static @Nullable Object fromCell(@Nullable Object cell) {
    if (cell instanceof LocalDate date) {
      return Math.toIntExact(date.toEpochDay());
    }
    if (cell instanceof ZonedDateTime time) {
      return time.toEpochSecond() * MICROS_PER_SECOND + time.getNano() / NANOS_PER_MICRO;
    }
    return cell;
  }

  /**
   * The cell for what a row holds. A timestamp is seen in the given zone, unless it has an offset.
   */
  Object toCell(Object packed, ZoneId zone) {
    return switch (this) {
      case DATE -> LocalDate.ofEpochDay((Integer) packed);
      case ZONED -> {
        if (packed instanceof Row written) {
          yield toCell(written.get(0), ZoneOffset.of(written.getString(1)));
        }
        long micros = (Long) packed;
        yield Instant.ofEpochSecond(
                micros / MICROS_PER_SECOND, micros % MICROS_PER_SECOND * NANOS_PER_MICRO)
            .atZone(zone);
      }
      default -> packed;
    };
  }
}
