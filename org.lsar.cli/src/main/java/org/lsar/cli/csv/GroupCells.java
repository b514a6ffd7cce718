package org.lsar.cli.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the names in a group column, and allocates only for one that is new. */
final class GroupCells {
  private final int column;
  private final Map<Span, Integer> bySpelling = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Span probe = new Span();

  GroupCells(int column) {
    this.column = column;
  }

  /** The index of the row's group. */
  int read(Records row) {
    Integer known = bySpelling.get(probe.set(row.bytes(), row.start(column), row.end(column)));
    if (known != null) {
      return known;
    }
    String name = Cells.normalize(row.text(column), Normalizer.Form.NFC);
    if (!byName.containsKey(name)) {
      byName.put(name, names.size());
      names.add(name);
    }
    Integer index = byName.getOrDefault(name, 0);
    byte[] spelling = Arrays.copyOfRange(row.bytes(), row.start(column), row.end(column));
    bySpelling.put(new Span().set(spelling, 0, spelling.length), index);
    return index;
  }

  /** A group's name, or null for that of the empty cells. "NA" may well be a name. */
  @Nullable String name(int index) {
    return names.get(index).isEmpty() ? null : names.get(index);
  }

  private static final class Span {
    private byte[] bytes = new byte[0];
    private int from;
    private int to;

    Span set(byte[] newBytes, int newFrom, int newTo) {
      bytes = newBytes;
      from = newFrom;
      to = newTo;
      return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Span span
          && Arrays.equals(bytes, from, to, span.bytes, span.from, span.to);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int at = from; at < to; at++) {
        hash = 31 * hash + bytes[at];
      }
      return hash;
    }
  }
}
