package org.lsar.cli.print;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  private static final int CELLS_PER_TASK = 1 << 12;

  private static final int TASKS = 16;

  /** Gives the rows of a table, each in an array of its own. Null and NaN leave a cell empty. */
  @FunctionalInterface
  public interface Rows {
    /** The next row, or null after the last. */
    @Nullable Object @Nullable [] next() throws IOException;
  }

  private final boolean verbatim;
  private final List<TextBytes> texts = Stream.generate(TextBytes::new).limit(TASKS).toList();

  /** The rows that have been taken, but not yet spelled. */
  private List<@Nullable Object[]> waiting = new ArrayList<>();

  private boolean ended;

  private CsvOut(boolean verbatim) {
    this.verbatim = verbatim;
  }

  /** Writes the names and the rows as UTF-8, on the monitor's threads, and flushes the stream. */
  public static void write(
      List<String> names, Rows rows, OutputStream out, boolean verbatim, Monitor monitor)
      throws IOException {
    CsvOut csv = new CsvOut(verbatim);
    csv.waiting.add(names.toArray());
    try {
      csv.take(rows);
      while (!csv.waiting.isEmpty()) {
        csv.writeWaiting(rows, out, monitor);
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    out.flush();
  }

  private void take(Rows rows) {
    try {
      for (int cells = 0; !ended && cells < TASKS * CELLS_PER_TASK; ) {
        @Nullable Object[] row = rows.next();
        ended = row == null;
        if (row != null) {
          waiting.add(row);
          cells += row.length;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One thread takes the next rows while the others start to spell these. */
  private void writeWaiting(Rows rows, OutputStream out, Monitor monitor) throws IOException {
    List<@Nullable Object[]> batch = waiting;
    waiting = new ArrayList<>();
    Parallel.forEach(
        batch.size() * batch.get(0).length < CELLS_PER_TASK ? monitor.withThreads(1) : monitor,
        TASKS + 1,
        task -> {
          if (task == 0) {
            take(rows);
          } else {
            spell(
                batch.subList(batch.size() * (task - 1) / TASKS, batch.size() * task / TASKS),
                texts.get(task - 1));
          }
        });
    for (TextBytes text : texts) {
      text.writeTo(out);
    }
  }

  private void spell(List<@Nullable Object[]> rows, TextBytes text) {
    text.clear();
    for (@Nullable Object[] cells : rows) {
      spell(cells, text);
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
    } else if (cell instanceof Integer whole && whole >= 0) {
      row.addDigits(whole);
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
