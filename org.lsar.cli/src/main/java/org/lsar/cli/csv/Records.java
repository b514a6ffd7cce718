package org.lsar.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;

/**
 * Splits bytes into rows of trimmed, unquoted cells. A cell is a range of one reused buffer, so a
 * row allocates nothing. Lines end with LF, CRLF, CR or CRCRLF.
 */
final class Records {
  static final int MAX_LINE_BYTES = 1 << 20;

  /** The scan of a row met the end of the buffer. */
  private static final int INCOMPLETE = -1;

  private final InputStream in;
  private final byte separator;
  private final boolean spaces;
  private final boolean[] endsCell = new boolean[256];
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean exhausted;
  private int[] starts = new int[16];
  private int[] ends = new int[16];

  /** For each cell, where its closing quotation mark stands; 0 if it has none. */
  private int[] quotes = new int[16];

  private int count;
  private int rowStart;
  private long line;
  private long nextLine = 1;
  private int quotedBreaks;

  Records(InputStream in, char separator) {
    this.in = in;
    this.separator = (byte) separator;
    spaces = separator == Dialect.SPACES;
    endsCell['\n'] = true;
    endsCell['\r'] = true;
    endsCell[separator] = true;
    endsCell['\t'] |= spaces;
    buffer[0] = '\n';
  }

  /** Moves past the lines before {@code first}, whatever quotes they hold. */
  void skipTo(long first) throws IOException {
    while (nextLine < first && !(exhausted && position >= limit)) {
      int end = position;
      while (buffer[end] != '\n' && buffer[end] != '\r') {
        end++;
      }
      int next = afterLineEnd(end);
      if (next == INCOMPLETE) {
        fill();
      } else {
        position = next;
        nextLine++;
      }
    }
  }

  /** Moves to the next row, if there is one. */
  boolean next() throws IOException {
    while (!(exhausted && position >= limit)) {
      int next = scanRow();
      if (next != INCOMPLETE) {
        rowStart = position;
        position = next;
        line = nextLine;
        nextLine += 1 + quotedBreaks;
        return true;
      }
      fill();
    }
    return false;
  }

  /** Where the next row starts in {@link #bytes}. */
  int position() {
    return Math.min(position, limit);
  }

  /** Where those end for now. A line feed stands there. */
  int limit() {
    return limit;
  }

  /** Moves past so many rows of one line each, which end before {@code end}. */
  void skipRows(int rows, int end) {
    if (rows > 0) {
      position = end;
      nextLine += rows;
      line = nextLine - 1;
    }
  }

  private int scanRow() {
    byte[] bytes = buffer;
    int at = position;
    count = 0;
    quotedBreaks = 0;
    while (true) {
      at = skipPadding(at);
      if (bytes[at] == '"' && (bytes[position] != '#' || closesOnLine(at))) {
        at = scanQuoted(at);
        if (at == INCOMPLETE) {
          return INCOMPLETE;
        }
      } else {
        at = scanPlain(at, at);
      }
      if (bytes[at] == '\n' || bytes[at] == '\r') {
        return afterLineEnd(at);
      }
      at++;
    }
  }

  /** A quotation mark in a comment need not be closed. */
  private boolean closesOnLine(int quote) {
    int at = quote + 1;
    while (buffer[at] != '"' && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return buffer[at] == '"';
  }

  private int skipPadding(int from) {
    int at = from;
    while (buffer[at] == ' ' || (buffer[at] == '\t' && separator != '\t')) {
      at++;
    }
    return at;
  }

  private int scanPlain(int start, int from) {
    byte[] bytes = buffer;
    int at = from;
    while (!endsCell[bytes[at] & 0xff]) {
      at++;
    }
    add(start, at);
    return at;
  }

  private int scanQuoted(int quote) {
    int breaks = 0;
    int at = quote + 1;
    while (at < limit && (buffer[at] != '"' || buffer[at + 1] == '"')) {
      breaks += buffer[at] == '\n' || (buffer[at] == '\r' && buffer[at + 1] != '\n') ? 1 : 0;
      at += buffer[at] == '"' ? 2 : 1;
    }
    if (at >= limit && !exhausted) {
      quotedBreaks += breaks;
      return INCOMPLETE;
    }
    if (at < limit) {
      int after = spaces ? at + 1 : skipPadding(at + 1);
      if (endsCell[buffer[after] & 0xff]) {
        quotedBreaks += breaks;
        int start = quote + 1;
        while (buffer[start] == ' ') {
          start++;
        }
        add(start, at);
        quotes[count - 1] = at;
        return after;
      }
      if (breaks == 0) {
        return scanPlain(quote, at);
      }
    }
    throw unclosedQuote();
  }

  private BadInputException unclosedQuote() {
    return new BadInputException(
        "Line " + nextLine + " opens a quotation mark that is not closed. Close or remove it.");
  }

  private void add(int start, int untrimmedEnd) {
    int end = untrimmedEnd;
    while (end > start && (buffer[end - 1] & 0xff) <= ' ') {
      end--;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      quotes = Arrays.copyOf(quotes, 2 * count);
    }
    quotes[count] = 0;
    starts[count] = start;
    ends[count++] = end;
  }

  private int afterLineEnd(int at) {
    if (at + 2 >= limit && !exhausted) {
      return INCOMPLETE;
    }
    if (buffer[at] == '\r' && at + 1 < limit) {
      if (buffer[at + 1] == '\n') {
        return at + 2;
      }
      if (buffer[at + 1] == '\r' && at + 2 < limit && buffer[at + 2] == '\n') {
        return at + 3;
      }
    }
    return at + 1;
  }

  /** Reads on. A line feed after the last byte stops every scan. */
  private void fill() throws IOException {
    int kept = limit - position;
    if (kept >= MAX_LINE_BYTES) {
      throw quotedBreaks > 0 ? unclosedQuote() : tooLong(nextLine);
    }
    System.arraycopy(buffer, position, buffer, 0, kept);
    if (kept > buffer.length / 2) {
      buffer =
          Arrays.copyOf(buffer, Math.min(4 * buffer.length, MAX_LINE_BYTES + 4 + Spellings.SLACK));
    }
    int wanted = buffer.length - 1 - Spellings.SLACK - kept;
    int read = in.readNBytes(buffer, kept, wanted);
    exhausted = read < wanted;
    position = 0;
    limit = kept + read;
    buffer[limit] = '\n';
  }

  private static BadInputException tooLong(long line) {
    return new BadInputException(
        Text.format(
            "Line %d is longer than the limit of %d MB. A series runs down a column: put each"
                + " value on a line of its own.",
            line, MAX_LINE_BYTES >> 20));
  }

  /** The line on which the row starts, from 1. */
  long line() {
    return line;
  }

  /** The number of cells, empty ones included. */
  int count() {
    return count;
  }

  /** The number of cells up to the last that holds more than stray separators. */
  int filled() {
    int filled = count;
    while (filled > 0 && isStray(filled - 1)) {
      filled--;
    }
    return filled;
  }

  private boolean isStray(int cell) {
    for (int at = starts[cell]; at < ends[cell]; at++) {
      if (buffer[at] != ',' && buffer[at] != ';') {
        return false;
      }
    }
    return true;
  }

  boolean startsWithHash() {
    return buffer[rowStart] == '#';
  }

  /** Whether the row is a remark: a # that stands alone or is followed by a space or another #. */
  boolean isComment() {
    return buffer[rowStart] == '#'
        && ((buffer[rowStart + 1] & 0xff) <= ' ' || buffer[rowStart + 1] == '#');
  }

  byte[] bytes() {
    return buffer;
  }

  /** Where a cell starts. One beyond the row's last is empty. */
  int start(int cell) {
    return cell < count ? starts[cell] : 0;
  }

  int end(int cell) {
    return cell < count ? ends[cell] : 0;
  }

  /** Where a cell starts with the spaces inside its quotation marks. */
  private int exactStart(int cell) {
    if (!isQuoted(cell)) {
      return start(cell);
    }
    int at = starts[cell];
    while (buffer[at - 1] == ' ') {
      at--;
    }
    return at;
  }

  /** Where a cell starts with its quotation marks. */
  int rawStart(int cell) {
    return isQuoted(cell) ? exactStart(cell) - 1 : start(cell);
  }

  int rawEnd(int cell) {
    return isQuoted(cell) ? quotes[cell] + 1 : end(cell);
  }

  /** Whether a cell may span lines, or starts with a quotation mark that does not enclose it. */
  boolean isOdd(int cell) {
    return isQuoted(cell)
        ? quotedBreaks > 0
        : start(cell) < end(cell) && buffer[start(cell)] == '"';
  }

  private boolean isQuoted(int cell) {
    return cell < count && quotes[cell] > 0;
  }

  /** The text of a cell, with any spaces inside its quotation marks. */
  String exactText(int cell) {
    return isQuoted(cell)
        ? Encoding.text(buffer, exactStart(cell), quotes[cell]).replace("\"\"", "\"")
        : text(cell);
  }

  String text(int cell) {
    return Cells.strip(Encoding.text(buffer, start(cell), end(cell)).replace("\"\"", "\""));
  }

  /** The whole row, for a message. */
  String rowText() {
    return Encoding.text(buffer, rowStart, Math.min(position, limit)).strip();
  }
}
