package org.lsar.cli.print;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Table;

/** Streams JSON. Numbers keep their full precision, and one that is not finite becomes null. */
public final class Json {
  /** Writes the members of an object or the items of an array. */
  @FunctionalInterface
  public interface Body {
    /** Does so. */
    void write() throws IOException;
  }

  private final JsonWriter out;
  private final TextBytes digits = new TextBytes();

  /** Writes to a stream that the caller flushes. */
  public Json(Writer out) {
    this.out = new JsonWriter(out);
  }

  /** Starts a member, whose value follows. */
  public Json name(String name) throws IOException {
    out.name(name);
    return this;
  }

  /** Writes an object. */
  public void object(Body members) throws IOException {
    out.beginObject();
    members.write();
    out.endObject();
  }

  /** Writes an array. */
  public void array(Body items) throws IOException {
    out.beginArray();
    items.write();
    out.endArray();
  }

  /** Writes a member; see {@link #value}. */
  public void put(String name, @Nullable Object value) throws IOException {
    name(name).value(value);
  }

  /** Writes a cell of a table, or a list or an array of them to any depth. */
  public void value(@Nullable Object value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else if (value instanceof Double number) {
      number(number);
    } else if (value instanceof Number number) {
      out.value(number.longValue());
    } else if (value instanceof Boolean flag) {
      out.value(flag.booleanValue());
    } else if (value instanceof List<?> || value.getClass().isArray()) {
      out.beginArray();
      items(value);
      out.endArray();
    } else {
      out.value(CsvOut.toText(value));
    }
  }

  private void items(Object items) throws IOException {
    if (items instanceof double[] numbers) {
      for (double number : numbers) {
        number(number);
      }
    } else if (items instanceof int[] numbers) {
      for (int number : numbers) {
        out.value(number);
      }
    } else {
      for (Object item : items instanceof List<?> list ? list.toArray() : (Object[]) items) {
        value(item);
      }
    }
  }

  /** Writes a value that is JSON already. */
  public void raw(String text) throws IOException {
    out.jsonValue(text);
  }

  /** Writes a number. */
  public void number(double number) throws IOException {
    if (Double.isFinite(number)) {
      digits.clear();
      Decimals.append(number, digits);
      out.jsonValue(digits.toString());
    } else {
      out.nullValue();
    }
  }

  /** Writes a column of a table as an array. */
  public void column(Table table, int column) throws IOException {
    out.beginArray();
    for (Cursor row = table.rows(); row.next(); ) {
      value(row.get(column));
    }
    out.endArray();
  }

  /** Writes a table as an array of objects. Of two columns with one key, the later keeps it. */
  public void rows(Table table) throws IOException {
    List<String> keys = new ArrayList<>();
    for (int column = table.columns().size() - 1; column >= 0; column--) {
      keys.add(0, Column.text(key(table.columns().get(column).name())).avoiding(keys).name());
    }
    out.beginArray();
    for (Cursor row = table.rows(); row.next(); ) {
      out.beginObject();
      for (int column = 0; column < keys.size(); column++) {
        put(keys.get(column), row.get(column));
      }
      out.endObject();
    }
    out.endArray();
  }

  /**
   * Writes a row of a summary as members, without its warnings and its error, and perhaps its
   * subject.
   */
  public void members(List<Column> columns, Cursor row, boolean withColumn) throws IOException {
    for (int column = 0; column < columns.size() - 2; column++) {
      if (withColumn || !columns.get(column).name().equals("Column")) {
        put(key(columns.get(column).name()), row.get(column));
      }
    }
  }

  /** A column's name as a key, as in "ljung_box_p_value". */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
  }
}
