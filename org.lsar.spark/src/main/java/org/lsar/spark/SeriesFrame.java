package org.lsar.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.lsar.core.BadInputException;
import org.lsar.core.keyed.Field;
import org.lsar.core.keyed.SeriesColumns;

/**
 * The columns of a DataFrame that the options name.
 *
 * @param rows the keys and the time, both {@link CellType#pack packed}, the value and the
 *     regressors
 * @param columns what the core knows of them
 * @param keyTypes the types that the keys had, and get back in the results
 * @param zone the session's time zone
 */
record SeriesFrame(Dataset<Row> rows, SeriesColumns columns, List<DataType> keyTypes, ZoneId zone) {
  /** The options that name columns. */
  static final Set<String> OPTIONS = Set.of("column", "time", "group", "regressors");

  /**
   * The fields of a time that keeps the offset with which a file wrote it, as a timestamp cannot.
   */
  static final String INSTANT = "instant";

  static final String OFFSET = "offset";

  static SeriesFrame of(Dataset<Row> data, Map<String, String> options) {
    List<Column> selected = new ArrayList<>();
    List<Field> keys = new ArrayList<>();
    List<StructField> groups = named(data.schema(), options, "group");
    for (StructField key : groups) {
      CellType type =
          CellType.of(key.dataType()).orElseThrow(() -> unsuited(key, "text, numbers or times"));
      // As doubles, two long decimals could fall together.
      boolean asText = type == CellType.DOUBLE && key.dataType() instanceof DecimalType;
      type = asText ? CellType.TEXT : type;
      selected.add(type.pack(column(key.name())).as("key" + keys.size()));
      keys.add(type.field(key.name()));
    }
    StructField time = single(data.schema(), options, "time");
    boolean offsets = hasOffsets(time);
    CellType timeType =
        CellType.of(offsets ? DataTypes.TimestampType : time.dataType())
            .filter(type -> type != CellType.TEXT && type != CellType.BOOLEAN)
            .orElseThrow(() -> unsuited(time, "dates, timestamps or numbers, as to_date does"));
    Column times = column(time.name());
    Column packed = timeType.pack(offsets ? times.getField(INSTANT) : times);
    selected.add(
        (offsets
                ? when(
                    times.isNotNull(),
                    struct(packed.as(INSTANT), times.getField(OFFSET).as(OFFSET)))
                : packed)
            .as("time"));

    List<StructField> numbers = new ArrayList<>(named(data.schema(), options, "regressors"));
    numbers.add(0, single(data.schema(), options, "column"));
    for (int index = 0; index < numbers.size(); index++) {
      StructField number = numbers.get(index);
      if (CellType.of(number.dataType())
          .filter(type -> type.isNumber() || type == CellType.BOOLEAN)
          .isEmpty()) {
        throw unsuited(number, "numbers");
      }
      selected.add(column(number.name()).cast(DataTypes.DoubleType).as("number" + index));
    }
    List<String> names = numbers.stream().map(StructField::name).toList();
    return new SeriesFrame(
        data.select(selected.toArray(Column[]::new)),
        new SeriesColumns(
            keys, timeType.field(time.name()), names.get(0), names.subList(1, names.size())),
        groups.stream().map(StructField::dataType).toList(),
        zone(data.sparkSession().conf().get("spark.sql.session.timeZone")));
  }

  private static boolean hasOffsets(StructField time) {
    return time.dataType() instanceof StructType parts
        && List.of(parts.fieldNames()).equals(List.of(INSTANT, OFFSET));
  }

  /** Spark also takes hours and minutes of one digit, as in GMT+8:00. */
  static ZoneId zone(String name) {
    return ZoneId.of(
        name.replaceFirst("(?<=[-+])(?=\\d:)", "0").replaceFirst("(?<=[-+]\\d\\d:)(?=\\d$)", "0"),
        ZoneId.SHORT_IDS);
  }

  /** The column of exactly this name, whatever dots it has. */
  static Column column(String name) {
    return col(quoted(name));
  }

  static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** The columns that an option lists, as A,B. Case counts only where it tells two apart. */
  static List<StructField> named(StructType schema, Map<String, String> options, String option) {
    String list = options.get(option);
    if (list == null) {
      return List.of();
    }
    List<String> all = List.of(schema.fieldNames());
    List<StructField> found = new ArrayList<>();
    for (String name : all.contains(list) ? new String[] {list} : list.split(",", -1)) {
      found.add(
          Arrays.stream(schema.fields())
              .filter(
                  field ->
                      all.contains(name)
                          ? field.name().equals(name)
                          : field.name().equalsIgnoreCase(name.strip()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "There is no column \"%s\" (--%s). Choose among %s."
                              .formatted(name, option, String.join(", ", all)))));
    }
    return found;
  }

  /** The column of an option that must name just one. */
  static StructField single(StructType schema, Map<String, String> options, String option) {
    List<StructField> found = named(schema, options, option);
    if (found.size() != 1) {
      throw new BadInputException(
          "Name one column of %s with the option \"%s\" (--%s), among %s."
              .formatted(
                  option.equals("time") ? "times" : "values",
                  option,
                  option,
                  String.join(", ", schema.fieldNames())));
    }
    return found.get(0);
  }

  private static BadInputException unsuited(StructField column, String wanted) {
    return new BadInputException(
        "The column \"%s\" has the type %s. Convert it to %s."
            .formatted(column.name(), column.dataType().simpleString(), wanted));
  }

  Column[] keys() {
    return Arrays.stream(rows.columns(), 0, keyTypes.size())
        .map(SeriesFrame::column)
        .toArray(Column[]::new);
  }

  Column time() {
    return col("time");
  }

  /** The time without any offset of its own. */
  Column instant() {
    return hasOffsets(rows.schema().apply("time")) ? time().getField(INSTANT) : time();
  }

  Column value() {
    return col("number0");
  }
}
