package org.lsar.cli.csv;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.time.DateOrder;

/**
 * What the user says about a file. Whatever is null is found from the file itself.
 *
 * @param separator an ASCII character, {@link #SPACES} or {@link #NO_SEPARATOR}
 * @param skip the number of lines to ignore at the top
 * @param header whether the first line after those holds the column names
 * @param missingMarkers further spellings of a missing value, such as -999
 */
public record Dialect(
    @Nullable Character separator,
    @Nullable DecimalMark decimal,
    @Nullable Charset encoding,
    int skip,
    @Nullable Boolean header,
    @Nullable DateOrder dateOrder,
    List<String> missingMarkers) {
  /** Cells are separated by runs of spaces and tabs. */
  public static final char SPACES = ' ';

  /** Each line is one cell. */
  public static final char NO_SEPARATOR = '\n';

  /** The character before the fraction of a number. The other one may group thousands. */
  public enum DecimalMark {
    POINT,
    COMMA;

    char symbol() {
      return this == POINT ? '.' : ',';
    }

    char grouping() {
      return this == POINT ? ',' : '.';
    }

    DecimalMark other() {
      return this == POINT ? COMMA : POINT;
    }
  }

  /** What of this also suits a file from another source, whose layout is found anew. */
  public Dialect ofOtherFile() {
    return new Dialect(null, null, encoding, 0, null, dateOrder, List.of());
  }
}
