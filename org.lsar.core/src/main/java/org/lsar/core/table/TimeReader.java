package org.lsar.core.table;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.Grid;
import org.lsar.core.time.Time;
import org.lsar.core.time.TimeParser;
import org.lsar.core.time.YearWeeks;

/**
 * Makes each row's {@link Time} from its cells: a date, a number or text, or parts such as year,
 * month and hour. It learns the spelling from the first rows. Not thread-safe.
 */
public final class TimeReader {
  private static final int HALF_A_DAY = Time.SECONDS_PER_DAY / 2;
  private static final int ABSENT = -1;

  private final List<ColumnSample> sources;
  private final TimePart[] parts;
  private final boolean found;
  private final TimeParser parser = new TimeParser();
  private final Map<TimePart, Integer> sourceOf = new EnumMap<>(TimePart.class);

  /** The number in each source of the row that is being read. */
  private final int[] numbers;

  private DateOrder order;
  private @Nullable String ambiguous;
  private Time.Type type;
  private boolean strict = true;

  /** Whether a week 53 has shown that the weeks are a spreadsheet's, and not those of ISO 8601. */
  private boolean yearWeeks;

  /** The date and the time of day of the row that is being read. */
  private long epochDay;

  private int second;
  private int nano;
  private int offset;
  private @Nullable ZoneId zone;

  /** The seconds of the last row, for a column of times of day with no date. */
  private double clock = Double.NaN;

  /**
   * A reader of these columns.
   *
   * @param found whether nobody named them
   * @param given the order of day and month, if the user gave it
   */
  public TimeReader(List<ColumnSample> sources, boolean found, @Nullable DateOrder given) {
    this.sources = List.copyOf(sources);
    this.found = found;
    parts = parts(sources);
    numbers = new int[parts.length];
    for (int source = 0; source < parts.length; source++) {
      sourceOf.put(parts[source], source);
    }
    order = given != null ? given : DateOrder.DMY;
    if (given == null) {
      findOrder();
    }
    parser.settleCentury(texts(TimePart.DATE), order);
    type = findType();
    for (int row = 0; hasOpenWeeks() && row < sources.get(0).cells().size(); row++) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (ColumnSample source : sources) {
        cells.add(source.cells().get(row));
      }
      surveyWeeks(cells);
    }
  }

  private static TimePart[] parts(List<ColumnSample> sources) {
    ColumnSample first = sources.get(0);
    if (sources.size() == 1) {
      return new TimePart[] {
        first.isNumeric() ? TimePart.NUMBER : first.isClocks() ? TimePart.CLOCK : TimePart.DATE
      };
    }
    TimePart[] parts = new TimePart[sources.size()];
    TimePart expected = first.isNumeric() ? TimePart.YEAR : TimePart.DATE;
    for (int index = 0; index < parts.length; index++) {
      ColumnSample source = sources.get(index);
      boolean clocks =
          source.isClocks()
              || (expected == TimePart.HOUR
                  && (source.isNumeric() ? !source.isWhole() : source.namedPart().isEmpty()));
      parts[index] =
          clocks
              ? TimePart.CLOCK
              : source.isDates() && (index == 0 || source.namedPart().isEmpty())
                  ? TimePart.DATE
                  : source.namedPart().orElse(expected);
      expected = parts[index].next();
    }
    List<TimePart> all = List.of(parts);
    if (all.contains(TimePart.DATE) == all.contains(TimePart.YEAR)
        || Set.copyOf(all).size() < parts.length) {
      throw new BadInputException(
          "The columns "
              + sources.stream()
                  .map(each -> "\"" + each.column().name() + "\"")
                  .collect(Collectors.joining(", "))
              + " make no time. Give a date and a time of day, or parts from the year on, such as year, month and day.");
    }
    return parts;
  }

  private boolean has(TimePart part) {
    return sourceOf.containsKey(part);
  }

  private List<String> texts(TimePart part) {
    return has(part) ? source(part).texts() : List.of();
  }

  /** The source of a part, or else the first. */
  private ColumnSample source(TimePart part) {
    return sources.get(sourceOf.getOrDefault(part, 0));
  }

  private void findOrder() {
    for (String text : texts(TimePart.DATE)) {
      if (decides(text)) {
        return;
      }
      if (ambiguous == null && parser.isDate(text, DateOrder.DMY) && parser.dependsOnOrder()) {
        ambiguous = text;
      }
    }
    if (ambiguous != null && misfits(DateOrder.MDY) < misfits(DateOrder.DMY)) {
      order = DateOrder.MDY;
    }
  }

  private long misfits(DateOrder reading) {
    Set<Long> days = new TreeSet<>();
    for (String text : texts(TimePart.DATE)) {
      if (parser.isDate(text, reading)) {
        days.add(parser.epochDay());
      }
    }
    Grid grid = Grid.of(days.stream().map(Time::ofDay).toList());
    return grid.absent() + grid.strays();
  }

  /**
   * A date that leaves open whether the day or the month comes first, unless another has shown it.
   * Until then, the order that spaces the dates more evenly is taken.
   */
  public @Nullable String ambiguousDate() {
    return ambiguous;
  }

  /** Looks at a further date for the order of day and month, and says whether it shows it. */
  @CanIgnoreReturnValue
  public boolean decides(String date) {
    boolean dayFirst = parser.isDate(date, DateOrder.DMY);
    if (dayFirst == parser.isDate(date, DateOrder.MDY)) {
      return false;
    }
    order = dayFirst ? DateOrder.DMY : DateOrder.MDY;
    ambiguous = null;
    return true;
  }

  /** Whether the time has week numbers, which a later row may yet show to be a spreadsheet's. */
  public boolean hasOpenWeeks() {
    return !yearWeeks && parts.length == 2 && has(TimePart.YEAR) && has(TimePart.WEEK);
  }

  /** Looks at a row's cells, one for each source, for a week 53 that ISO 8601 does not have. */
  public void surveyWeeks(List<@Nullable Object> cells) {
    yearWeeks |= hasOpenWeeks() && takeAll(cells) && dateOfParts() == null;
  }

  /** The order in which dates are read. */
  public DateOrder order() {
    return order;
  }

  private Time.Type findType() {
    if (parts.length == 1 && parts[0] == TimePart.CLOCK) {
      return Time.Type.NUMBER;
    }
    Column whole = source(TimePart.DATE).column();
    if ((parts.length == 1 || has(TimePart.DATE))
        && whole.type() != ColumnType.TEXT
        && (parts.length == 1 || whole.type() != ColumnType.DATE)) {
      return TimeColumn.of(whole).type();
    }
    for (String text : texts(has(TimePart.CLOCK) ? TimePart.CLOCK : TimePart.DATE)) {
      if ((has(TimePart.CLOCK) ? parser.isClock(text) : parser.isDate(text, order))
          && parser.hasClock()) {
        return parser.hasOffset() ? Time.Type.ZONED : Time.Type.LOCAL;
      }
    }
    return has(TimePart.CLOCK) || has(TimePart.HOUR) || has(TimePart.MINUTE)
        ? Time.Type.LOCAL
        : Time.Type.DATE;
  }

  /**
   * Reads all dates as times on the wall clock, for a host that must announce their type before it
   * sees one.
   */
  public void readAsLocal() {
    if (type.compareTo(Time.Type.DATE) >= 0) {
      type = Time.Type.LOCAL;
      strict = false;
    }
  }

  /** The columns that are read, in the order in which {@link #read} takes their cells. */
  public List<ColumnSample> sources() {
    return sources;
  }

  /** The time column that they make. Parts without a date are called "Date". */
  public TimeColumn column() {
    List<String> names = sources.stream().map(source -> source.column().name()).toList();
    String name = has(TimePart.YEAR) ? "Date" : source(TimePart.DATE).column().name();
    return new TimeColumn(new Column(name, TimeColumn.typeOf(type)), names, found);
  }

  /**
   * The time in a row's cells, one for each source; null if one is missing or they make no time.
   */
  public @Nullable Time read(List<@Nullable Object> cells) {
    if (parts[0] == TimePart.NUMBER) {
      return cells.get(0) instanceof Number number ? Time.of(number, type) : null;
    }
    return takeAll(cells) ? time() : null;
  }

  private boolean takeAll(List<@Nullable Object> cells) {
    for (int source = 0; source < parts.length; source++) {
      Object cell = cells.get(source);
      if (cell == null || !take(source, cell)) {
        return false;
      }
    }
    return true;
  }

  private boolean take(int source, Object cell) {
    if (parts[source] == TimePart.DATE && !(cell instanceof String || cell instanceof Number)) {
      Time time = Time.of(cell);
      epochDay = time.epochDay();
      if (!has(TimePart.CLOCK)) {
        setClock(
            Math.floorMod(time.localSecond(), Time.SECONDS_PER_DAY),
            time.nano(),
            time.offset(),
            time.zone());
      }
      return true;
    }
    byte[] text = cell.toString().strip().getBytes(StandardCharsets.UTF_8);
    return take(source, text, 0, text.length);
  }

  /** Takes one source's cell of the next row as UTF-8, and says whether it could be read. */
  public boolean take(int source, byte[] text, int from, int to) {
    TimePart part = parts[source];
    if (part != TimePart.DATE && part != TimePart.CLOCK) {
      int number = number(text, from, to);
      numbers[source] =
          number == ABSENT && part == TimePart.MONTH ? parser.month(text, from, to) : number;
      return part.holds(numbers[source]);
    }
    if (!(part == TimePart.DATE
        ? parser.date(text, from, to, order)
        : parser.clock(text, from, to))) {
      return false;
    }
    epochDay = part == TimePart.DATE ? parser.epochDay() : epochDay;
    // A date must not undo the time of day that another column gave.
    if (part == TimePart.CLOCK || !has(TimePart.CLOCK)) {
      setClock(
          parser.secondOfDay(),
          parser.nano(),
          parser.offsetSeconds(),
          parser.hasOffset() ? parser.zone() : null);
    }
    return true;
  }

  private void setClock(int newSecond, int newNano, int newOffset, @Nullable ZoneId newZone) {
    second = newSecond;
    nano = newNano;
    offset = newOffset;
    zone = newZone;
  }

  /** Reads 7, 07, 7.00, Q3 or W07. */
  private static int number(byte[] text, int from, int to) {
    int start =
        to - from > 1 && ((text[from] | 0x20) == 'q' || (text[from] | 0x20) == 'w')
            ? from + 1
            : from;
    int zeros = to;
    while (zeros > start && text[zeros - 1] == '0') {
      zeros--;
    }
    int end = zeros > start && (text[zeros - 1] == '.' || text[zeros - 1] == ',') ? zeros - 1 : to;
    int number = 0;
    for (int at = start; at < end; at++) {
      if (text[at] < '0' || text[at] > '9' || at - start > 3) {
        return ABSENT;
      }
      number = 10 * number + text[at] - '0';
    }
    return end > start ? number : ABSENT;
  }

  /**
   * The time of the cells that were taken; null if there is no such day, or it differs from the
   * first times in having a zone. If those were plain dates, a time of day is dropped.
   */
  public @Nullable Time time() {
    if (type == Time.Type.NUMBER) {
      return Time.of(unwrappedClock(), type);
    }
    long local = second;
    if (parts.length > 1) {
      LocalDate date = has(TimePart.DATE) ? LocalDate.ofEpochDay(epochDay) : dateOfParts();
      if (date == null) {
        return null;
      }
      epochDay = date.toEpochDay();
      local +=
          3600L * part(TimePart.HOUR, 0)
              + 60L * part(TimePart.MINUTE, 0)
              + part(TimePart.SECOND, 0);
    }
    boolean zoned = type == Time.Type.ZONED;
    if (strict && zoned != (zone != null)) {
      return null;
    }
    if (type == Time.Type.DATE) {
      return Time.ofDay(epochDay);
    }
    local += epochDay * Time.SECONDS_PER_DAY;
    if (!zoned) {
      return new Time(type, local, nano, 0, null);
    }
    // A zone's own offset outranks the written one, for the same instant.
    int own =
        zone instanceof ZoneOffset
            ? offset
            : Objects.requireNonNull(zone)
                .getRules()
                .getOffset(Instant.ofEpochSecond(local - offset))
                .getTotalSeconds();
    return new Time(type, local - offset, nano, own, zone);
  }

  private int part(TimePart part, int absent) {
    Integer source = sourceOf.get(part);
    return source == null ? absent : numbers[source];
  }

  private @Nullable LocalDate dateOfParts() {
    int year = part(TimePart.YEAR, 0);
    int day = part(TimePart.DAY, 1);
    int month = part(TimePart.MONTH, 3 * part(TimePart.QUARTER, 0) - 2);
    if (yearWeeks) {
      return YearWeeks.day(year, part(TimePart.WEEK, 0));
    }
    if (month < 1 && part(TimePart.WEEK, 0) > 0) {
      LocalDate monday = TimeParser.monday(year, part(TimePart.WEEK, 0));
      return monday == null || day > 7 ? null : monday.plusDays(day - 1L);
    }
    LocalDate start = LocalDate.of(year, Math.max(1, month), 1);
    return day > (month < 1 ? start.lengthOfYear() : start.lengthOfMonth())
        ? null
        : start.plusDays(day - 1L);
  }

  /** Counts seconds, and takes a jump of more than half a day for the passing of midnight. */
  private double unwrappedClock() {
    double seconds = second + nano * 1e-9;
    double days = Math.floor((clock - seconds + HALF_A_DAY) / Time.SECONDS_PER_DAY);
    clock = seconds + (Double.isNaN(days) ? 0 : days * Time.SECONDS_PER_DAY);
    return clock;
  }
}
