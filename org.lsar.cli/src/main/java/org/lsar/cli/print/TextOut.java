package org.lsar.cli.print;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lsar.core.table.Column;
import org.lsar.core.table.Cursor;
import org.lsar.core.table.Table;

/** Lays out tables for a person: aligned, rounded, and without their empty columns. */
public final class TextOut {
  private static final int DIGITS = 6;
  private static final int MAX_DIGITS = 15;
  private static final int MAX_ZEROS = 3;
  private static final double LARGE_MASE = 1000;
  private static final int MAX_CELL_WIDTH = 70;

  private final Writer out;

  /** Writes to a stream that the caller flushes. */
  public TextOut(Writer out) {
    this.out = out;
  }

  /** Writes a line. */
  public void line(String text) throws IOException {
    out.write(printable(text).stripTrailing() + "\n");
  }

  /** Writes the first row as a list of names and values. */
  public void record(Table table, Set<String> hidden) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    Cursor row = table.rows();
    boolean any = row.next();
    for (int index = 0; any && index < table.columns().size(); index++) {
      String name = table.columns().get(index).name();
      String value = format(name, row.get(index));
      if (!value.isEmpty() && !hidden.contains(name)) {
        rows.add(List.of("", name, value));
      }
    }
    align(rows, List.of(false, false, false));
  }

  /** Writes up to {@code maxRows} rows, and says whether that was all. */
  public boolean table(Table table, Set<String> hidden, int maxRows) throws IOException {
    List<List<@Nullable Object>> cells = new ArrayList<>();
    Cursor row = table.rows();
    while (cells.size() < maxRows && row.next()) {
      List<@Nullable Object> copy = new ArrayList<>();
      for (int index = 0; index < table.columns().size(); index++) {
        copy.add(row.get(index));
      }
      cells.add(copy);
    }
    table(table.columns(), cells, hidden);
    return cells.size() < maxRows || !row.next();
  }

  /** Writes rows under their columns' names. */
  public void table(List<Column> columns, List<List<@Nullable Object>> cells, Set<String> hidden)
      throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row <= cells.size(); row++) {
      rows.add(new ArrayList<>(List.of("")));
    }
    List<Boolean> right = new ArrayList<>(List.of(false));
    for (int index = 0; index < columns.size(); index++) {
      List<String> texts = new ArrayList<>();
      for (List<@Nullable Object> row : cells) {
        texts.add(format(columns.get(index).name(), row.get(index)));
      }
      Column column = columns.get(index);
      if (!hidden.contains(column.name()) && !String.join("", texts).isEmpty()) {
        texts.add(0, printable(column.name()));
        for (int row = 0; row < texts.size(); row++) {
          rows.get(row).add(texts.get(row));
        }
        right.add(Number.class.isAssignableFrom(column.type().cellClass()));
      }
    }
    if (!cells.isEmpty()) {
      line("");
      align(rows, right);
    }
  }

  private void align(List<List<String>> rows, List<Boolean> right) throws IOException {
    int[] widths = new int[right.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        text.append(right.get(column) ? padding + cell : cell + padding).append("  ");
      }
      line(text.toString());
    }
  }

  private static String format(String column, @Nullable Object cell) {
    if (cell instanceof Double ratio && column.endsWith("MASE") && ratio < LARGE_MASE) {
      return String.format(Locale.ROOT, "%.2f", ratio);
    }
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? round(number) : number.isNaN() ? "" : number.toString();
    }
    if (cell instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    String text = cell == null ? "" : CsvOut.toText(cell);
    return text.length() > MAX_CELL_WIDTH ? text.substring(0, MAX_CELL_WIDTH) + "..." : text;
  }

  /** Six significant digits, but at least two decimals, so that a level of 1e9 hides nothing. */
  private static String round(double number) {
    BigDecimal exact = new BigDecimal(number);
    int wholeDigits = exact.precision() - exact.scale();
    int digits = wholeDigits > MAX_DIGITS ? DIGITS : Math.max(DIGITS, wholeDigits + 2);
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    return wholeDigits > MAX_DIGITS || wholeDigits < -MAX_ZEROS
        ? String.format(Locale.ROOT, "%." + (DIGITS - 1) + "e", number)
        : rounded.toPlainString();
  }

  /** Control characters in users' text must not reach the terminal. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }
}
