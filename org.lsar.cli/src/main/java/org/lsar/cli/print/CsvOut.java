package org.lsar.cli.print;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Parallel;

/**
 * Writes RFC 4180 rows. Text that a spreadsheet would run as a formula gets an apostrophe, unless
 * it is to be written verbatim.
 */
public final class CsvOut {
  /** Spelling numbers is the slow part, so threads take so many cells each, and so many turns. */
  private static final int CELLS_PER_TASK = 1 << 13;

  private static final int TASKS = 8;

  private final OutputStream out;
  private final boolean verbatim;
  private final Monitor monitor;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private final List<TextBytes> texts = Stream.generate(TextBytes::new).limit(TASKS).toList();

  /** Writes UTF-8 on the monitor's threads. The caller flushes it. */
  public CsvOut(OutputStream out, boolean verbatim, Monitor monitor) {
    this.out = out;
    this.verbatim = verbatim;
    this.monitor = monitor;
  }

  /** Adds a row, and keeps the array. Null and NaN leave a cell empty. */
  public void row(@Nullable Object[] cells) throws IOException {
    rows.add(cells);
    if (rows.size() * cells.length >= TASKS * CELLS_PER_TASK) {
      flush();
    }
  }

  /** Writes the rows so far. */
  public void flush() throws IOException {
    int tasks = rows.isEmpty() || rows.size() * rows.get(0).length < CELLS_PER_TASK ? 1 : TASKS;
    Parallel.forEach(
        monitor,
        tasks,
        task ->
            spell(rows.size() * task / tasks, rows.size() * (task + 1) / tasks, texts.get(task)));
    for (TextBytes text : texts.subList(0, tasks)) {
      text.writeTo(out);
    }
    rows.clear();
    out.flush();
  }

  private void spell(int from, int to, TextBytes text) {
    text.clear();
    for (int row = from; row < to; row++) {
      spell(rows.get(row), text);
    }
  }

  private void spell(@Nullable Object[] cells, TextBytes text) {
    for (int column = 0; column < cells.length; column++) {
      if (column > 0) {
        text.add(',');
      }
      append(cells[column], text);
    }
    text.add('\n');
  }

  private void append(@Nullable Object cell, TextBytes row) {
    if (cell instanceof Double number) {
      if (!number.isNaN()) {
        Decimals.append(number, row);
      }
    } else if (cell instanceof String text) {
      row.add(isWord(text) ? text : guarded(text));
    } else if (cell instanceof LocalDate date && date.getYear() >= 0 && date.getYear() <= 9999) {
      row.addDigits(date.getYear(), 4);
      row.add('-');
      row.addDigits(date.getMonthValue(), 2);
      row.add('-');
      row.addDigits(date.getDayOfMonth(), 2);
    } else if (cell != null) {
      row.add(toText(cell));
    }
  }

  /** Whether a text has only digits and ASCII letters, as most names of groups have. */
  private static boolean isWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ((c | 0x20) < 'a' || (c | 0x20) > 'z')) {
        return false;
      }
    }
    return true;
  }

  /** A cell as text; times are ISO 8601 with their seconds. */
  public static String toText(Object cell) {
    if (cell instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return cell instanceof ZonedDateTime time
        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
        : cell.toString();
  }

  private String guarded(String text) {
    String safe = !verbatim && startsFormula(text) ? "'" + text : text;
    // Readers trim the spaces around a bare cell, and may take "# " for a comment.
    boolean quoted = safe.startsWith(" ") || safe.endsWith(" ") || safe.startsWith("#");
    for (int i = 0; i < safe.length(); i++) {
      quoted |= ",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0;
    }
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** A signed number is harmless, and must stay a number. */
  private static boolean startsFormula(String text) {
    String start = text.stripLeading();
    if (start.isEmpty() || "=+-@\uff1d\uff0b\uff0d\uff20".indexOf(start.charAt(0)) < 0) {
      return false;
    }
    boolean number = start.charAt(0) == '-' || start.charAt(0) == '+';
    for (int i = 1; number && i < start.length(); i++) {
      char c = start.charAt(i);
      boolean afterDigit = Character.isDigit(start.charAt(i - 1));
      boolean afterE = Character.toLowerCase(start.charAt(i - 1)) == 'e';
      number =
          Character.isDigit(c)
              || c == '.'
              || ("eE".indexOf(c) >= 0 && afterDigit)
              || ("+-".indexOf(c) >= 0 && afterE);
    }
    return !number;
  }
}
