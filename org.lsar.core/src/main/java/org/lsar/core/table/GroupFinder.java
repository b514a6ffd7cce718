package org.lsar.core.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.time.Time;

/**
 * Finds the columns that tell apart the rows of one time, as store and item do in a table of sales.
 * It keeps all rows of some times, which it draws by their hash, so the order of the rows does not
 * matter and its memory is bounded.
 */
public final class GroupFinder {
  private static final int MAX_ROWS = 50_000;

  /** With fewer times, an order number cannot be told from a key. */
  private static final int LEAST_TIMES = 5;

  /** A column that tells apart no more than this share of the rows is not needed. */
  private static final double FEW_REPEATS = 0.01;

  /** If more than this share of the rows still repeat a time, they are events and not series. */
  private static final double MANY_REPEATS = 0.2;

  /** Series have rows at this share of the times. Counts and prices scatter more widely. */
  private static final double FILLED = 0.25;

  /** A series has at least so many rows on average. An order number has one. */
  private static final double LEAST_LENGTH = 3;

  /** A series that is made of events has at least so many on average. */
  private static final double LEAST_EVENTS = 30;

  /**
   * How some columns split the sampled rows.
   *
   * @param keys the combinations of their cells
   * @param places the combinations of a key and a time
   */
  private record Split(int keys, int places) {}

  private final List<Column> candidates;
  private final NavigableMap<Long, Collection<List<@Nullable Object>>> rowsByHash = new TreeMap<>();
  private final boolean skipsCopies;
  private long largestHash = Long.MAX_VALUE;
  private int rows;
  private boolean overflowed;

  /** A search among these columns. */
  public GroupFinder(List<Column> candidates) {
    this(candidates, false);
  }

  /**
   * The same.
   *
   * @param skipsCopies whether equal rows of one time count once. Their values then follow the
   *     cells of the candidates
   */
  GroupFinder(List<Column> candidates, boolean skipsCopies) {
    this.skipsCopies = skipsCopies;
    this.candidates = List.copyOf(candidates);
  }

  /** Takes a row, with a cell for each candidate. It may keep the list. */
  public void add(Time time, List<@Nullable Object> cells) {
    long hash = new SplittableRandom(time.whole() * 1_000_000_007L + time.nano()).nextLong();
    if (hash > largestHash) {
      return;
    }
    Collection<List<@Nullable Object>> together =
        rowsByHash.computeIfAbsent(hash, key -> skipsCopies ? new HashSet<>() : new ArrayList<>());
    if (together.size() < MAX_ROWS) {
      rows += together.add(cells) ? 1 : 0;
    } else {
      overflowed = true;
    }
    while (rows > MAX_ROWS && rowsByHash.size() > LEAST_TIMES) {
      largestHash = rowsByHash.lastKey() - 1;
      rows -= rowsByHash.pollLastEntry().getValue().size();
    }
  }

  /**
   * The fewest columns that leave one row for each time, in the table's order. The list is empty if
   * the times do not repeat. There is none if they do, and no columns explain it, or if one time
   * has too many rows to tell.
   */
  public Optional<List<Column>> find() {
    if (overflowed) {
      return Optional.empty();
    }
    List<Column> chosen = new ArrayList<>();
    Map<Column, Double> fills = new HashMap<>();
    for (Column column : candidates) {
      Split split = split(List.of(column));
      if (recurs(split) && (column.type() == ColumnType.TEXT || fill(split) >= FILLED)) {
        chosen.add(column);
        fills.put(column, fill(split));
      }
    }
    double needed = split(chosen).places() - FEW_REPEATS * rows;
    Comparator<Column> leastLikeAKey =
        Comparator.<Column>comparingDouble(column -> fills.getOrDefault(column, 0.0))
            .thenComparing(column -> column.type() == ColumnType.TEXT)
            .thenComparing(column -> -candidates.indexOf(column));
    for (Column column : chosen.stream().sorted(leastLikeAKey).toList()) {
      if (split(chosen.stream().filter(other -> !other.equals(column)).toList()).places()
          >= needed) {
        chosen.remove(column);
      }
    }
    return makeSeries(chosen) ? Optional.of(List.copyOf(chosen)) : Optional.empty();
  }

  /**
   * Whether these columns leave no doubt: they leave one row for each time, and each holds text or
   * has a name such as "store".
   */
  public boolean areClear(List<Column> columns) {
    return split(columns).places() == rows
        && columns.stream()
            .allMatch(
                each -> each.type() == ColumnType.TEXT || ColumnNames.namesSeries(each.name()));
  }

  /**
   * The columns that tell series apart where rows may be events, such as orders: those that {@link
   * #find} gives if the rows are series already. Else they are those with names such as "store", as
   * far as they leave enough rows for a series, or failing that the only text with few values.
   */
  public List<Column> findAmongEvents() {
    Optional<List<Column>> series = find().filter(this::areClear);
    if (series.isPresent() && !series.get().isEmpty()) {
      return series.get();
    }
    List<Column> chosen = new ArrayList<>();
    for (Column column : candidates) {
      List<Column> more = Stream.concat(chosen.stream(), Stream.of(column)).toList();
      if (ColumnNames.namesSeries(column.name()) && splitsFurther(chosen, more)) {
        chosen.add(column);
      }
    }
    if (!chosen.isEmpty() || series.isPresent()) {
      return chosen;
    }
    List<Column> texts =
        candidates.stream()
            .filter(
                each -> each.type() == ColumnType.TEXT && splitsFurther(List.of(), List.of(each)))
            .filter(each -> split(List.of(each)).places() > rowsByHash.size())
            .toList();
    return texts.size() == 1 ? texts : List.of();
  }

  private boolean splitsFurther(List<Column> fewer, List<Column> more) {
    int keys = split(more).keys();
    return keys > split(fewer).keys() && rows >= LEAST_EVENTS * keys;
  }

  /**
   * Refuses group columns that leave several rows for one time, if further candidates tell those
   * apart. The chosen columns must be among the candidates.
   */
  public void requireEnough(List<Column> chosen) {
    if (rows - split(chosen).places() <= MANY_REPEATS * rows) {
      return;
    }
    List<Column> found = find().orElse(List.of());
    List<Column> lacking = found.stream().filter(each -> !chosen.contains(each)).toList();
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          Text.format(
              "Each group by %s still has several rows for one time, which differ in %s. Add that to the group columns (--group %s), or add such rows up with Resample (lsar resample FILE --aggregate sum).",
              quoted(chosen),
              quoted(lacking),
              Stream.concat(chosen.stream(), lacking.stream())
                  .map(Column::name)
                  .collect(Collectors.joining(","))));
    }
  }

  private static String quoted(List<Column> columns) {
    return columns.stream()
        .map(each -> "\"" + each.name() + "\"")
        .collect(Collectors.joining(", "));
  }

  private boolean makeSeries(List<Column> columns) {
    Split split = split(columns);
    int repeats = rows - split.places();
    // Named series may each cover a stretch of their own, and so few of all the times.
    boolean named =
        repeats == 0 && columns.stream().allMatch(column -> column.type() == ColumnType.TEXT);
    return repeats <= MANY_REPEATS * rows
        && (columns.isEmpty() || (recurs(split) && (named || fill(split) >= FILLED)));
  }

  private boolean recurs(Split split) {
    return rows >= split.keys() * Math.min(LEAST_LENGTH, (rowsByHash.size() + 1) / 2.0);
  }

  /** The share of the times at which the average key has a row. */
  private double fill(Split split) {
    return split.places() / Math.max(1.0, (double) split.keys() * rowsByHash.size());
  }

  private Split split(List<Column> columns) {
    int[] places = columns.stream().mapToInt(candidates::indexOf).toArray();
    Set<List<@Nullable Object>> keys = new HashSet<>();
    int distinct = 0;
    for (Collection<List<@Nullable Object>> together : rowsByHash.values()) {
      Set<List<@Nullable Object>> atOneTime = new HashSet<>();
      for (List<@Nullable Object> row : together) {
        List<@Nullable Object> key = new ArrayList<>(places.length);
        for (int place : places) {
          key.add(row.get(place));
        }
        atOneTime.add(key);
      }
      distinct += atOneTime.size();
      keys.addAll(atOneTime);
    }
    return new Split(keys.size(), distinct);
  }
}
