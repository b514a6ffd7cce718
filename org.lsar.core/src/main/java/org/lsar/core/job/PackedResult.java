package org.lsar.core.job;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.TableRows;
import org.lsar.core.time.Time;

/** The tables, warnings and error of one series as bytes, so that they can leave the heap. */
final class PackedResult {
  /** A series with more rows than this in a table is too large for one record. */
  private static final int MAX_ROWS = 1 << 16;

  private ByteBuffer bytes;

  private PackedResult(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** The bytes of a result, or null if it is too large. */
  static byte @Nullable [] pack(TableLayout layout, GroupResult result) {
    PackedResult out = new PackedResult(ByteBuffer.allocate(1024));
    out.put(ColumnType.TEXT, result.error().orElse(null));
    List<String> warnings = result.warnings();
    out.room(Integer.BYTES).putInt(warnings.size());
    warnings.forEach(out::putText);
    for (Output output : tables(layout)) {
      TableRows rows = result.ownRows(output);
      if (rows.count() > MAX_ROWS) {
        return null;
      }
      List<Column> columns = layout.ungrouped(output);
      int start = out.room(2 * Integer.BYTES).putInt(0).putInt(rows.count()).position();
      for (int row = 0; row < rows.count(); row++) {
        List<@Nullable Object> cells = rows.row().apply(row);
        out.room(Integer.BYTES).putInt(cells.size());
        for (int column = 0; column < cells.size(); column++) {
          out.put(columns.get(column).type(), cells.get(column));
        }
      }
      out.bytes.putInt(start - 2 * Integer.BYTES, out.bytes.position() - start);
    }
    return Arrays.copyOf(out.bytes.array(), out.bytes.position());
  }

  /** The result in such bytes. A table is decoded only if it is read. */
  static GroupResult unpack(
      TableLayout layout, GroupKey key, byte[] packed, Supplier<GroupReport> again) {
    PackedResult in = new PackedResult(ByteBuffer.wrap(packed));
    String error = (String) in.get(ColumnType.TEXT);
    GroupReport report =
        new GroupReport().warn(Stream.generate(in::getText).limit(in.bytes.getInt()).toList());
    for (Output output : tables(layout)) {
      int length = in.bytes.getInt();
      int count = in.bytes.getInt();
      int start = in.bytes.position();
      in.bytes.position(start + length);
      report.table(
          output,
          () ->
              new PackedResult(ByteBuffer.wrap(packed, start, length))
                  .getRows(layout.ungrouped(output), count));
    }
    return new GroupResult(key, layout, report, error, again);
  }

  private static List<Output> tables(TableLayout layout) {
    return layout.outputs().stream().filter(output -> output != Output.APPENDED).toList();
  }

  private TableRows getRows(List<Column> columns, int count) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      @Nullable Object[] cells = new Object[bytes.getInt()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = get(columns.get(column).type());
      }
      rows.add(TableRows.cells(cells));
    }
    return new TableRows(count, rows::get);
  }

  @CanIgnoreReturnValue
  private ByteBuffer room(int length) {
    if (bytes.remaining() < length) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + length).put(bytes.flip());
    }
    return bytes;
  }

  private void put(ColumnType type, @Nullable Object cell) {
    boolean missing = cell == null || (cell instanceof Double number && number.isNaN());
    room(1 + 2 * Long.BYTES).put((byte) (missing ? 0 : 1));
    if (cell == null || missing) {
      return;
    }
    switch (type) {
      case INTEGER -> bytes.putInt((Integer) cell);
      case LONG -> bytes.putLong((Long) cell);
      case NUMBER -> bytes.putDouble((Double) cell);
      case BOOLEAN -> bytes.put((byte) ((Boolean) cell ? 1 : 0));
      case DATE -> bytes.putLong(((LocalDate) cell).toEpochDay());
      case TEXT -> putText((String) cell);
      case DATE_TIME, ZONED_DATE_TIME -> {
        Time time = Time.of(cell);
        bytes.putLong(time.whole()).putInt(time.nano());
        putText(time.zone() == null ? "" : time.zone().getId());
      }
    }
  }

  private @Nullable Object get(ColumnType type) {
    if (bytes.get() == 0) {
      return null;
    }
    return switch (type) {
      case INTEGER -> Integer.valueOf(bytes.getInt());
      case LONG -> Long.valueOf(bytes.getLong());
      case NUMBER -> Double.valueOf(bytes.getDouble());
      case BOOLEAN -> Boolean.valueOf(bytes.get() != 0);
      case DATE -> LocalDate.ofEpochDay(bytes.getLong());
      case TEXT -> getText();
      case DATE_TIME, ZONED_DATE_TIME -> {
        Instant instant = Instant.ofEpochSecond(bytes.getLong(), bytes.getInt());
        String zone = getText();
        yield zone.isEmpty()
            ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC)
            : instant.atZone(ZoneId.of(zone));
      }
    };
  }

  private void putText(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    room(Integer.BYTES + encoded.length).putInt(encoded.length).put(encoded);
  }

  private String getText() {
    byte[] encoded = new byte[bytes.getInt()];
    bytes.get(encoded);
    return new String(encoded, StandardCharsets.UTF_8);
  }
}
