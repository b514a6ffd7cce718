package org.lsar.core.table;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.TimeParser;

/** A column as far as its name, its type and its first cells show whether it tells the time. */
public final class ColumnSample {
  /** The share of the cells that must be times. */
  static final double READABLE = 0.9;

  private static final Set<String> TIME_NAMES =
      Set.of(
          "t",
          "ts",
          "ds",
          "date",
          "dates",
          "time",
          "times",
          "datetime",
          "timestamp",
          "epoch",
          "year",
          "period",
          "datum",
          "zeit",
          "uhrzeit",
          "jahr",
          "fecha",
          "hora",
          "heure",
          "ann\u00e9e");

  /** Words for a date of the row's subject or of its bookkeeping, and not of its value. */
  private static final List<String> OTHER_DATES =
      List.of(
          "birth",
          "born",
          "dob",
          "updated",
          "modified",
          "export",
          "extract",
          "download",
          "expir",
          "vintage",
          "realtime");

  private static final Pattern QUARTER = Pattern.compile("[Qq][1-4]");

  /** With fewer different cells, "May" and "Jan" may be people. */
  private static final int LEAST_NAMES = 3;

  private static final int FIRST_YEAR = 1500;
  private static final int LAST_YEAR = 2200;
  private static final double FIRST_EPOCH_SECOND = 9e8;
  private static final double LAST_EPOCH_SECOND = 2.5e9;

  private final Column column;
  private final List<@Nullable Object> cells;
  private final List<String> texts = new ArrayList<>();
  private final boolean timeName;
  private int numbers;
  private int rises;
  private int falls;
  private int unitSteps;
  private int repeatedSteps;
  private boolean whole = true;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private @Nullable TimePart kind;

  /**
   * A column with a cell for each sampled row, null if missing; or with none, before any row is
   * known.
   */
  public ColumnSample(Column column, List<@Nullable Object> cells) {
    this(column, cells, isTimeName(column.name()));
  }

  /** The same, for a column that may have a time's name in another row of its header. */
  public ColumnSample(Column column, List<@Nullable Object> cells, boolean timeName) {
    this.column = column;
    this.cells = cells;
    this.timeName = timeName;
    double last = Double.NaN;
    double lastStep = 0;
    for (Object cell : cells) {
      if (cell instanceof String text) {
        texts.add(text.strip());
      } else if (cell instanceof Number number) {
        double value = number.doubleValue();
        count(value - last, lastStep);
        lastStep = value - last;
        last = value;
        whole &= value == Math.rint(value);
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        numbers++;
      }
    }
  }

  private void count(double step, double lastStep) {
    rises += step > 0 ? 1 : 0;
    falls += step < 0 ? 1 : 0;
    unitSteps += Math.abs(step) == 1 ? 1 : 0;
    repeatedSteps += step != 0 && step == lastStep ? 1 : 0;
  }

  /** Whether a name is, starts or ends with a word such as "date", as "observation_date" does. */
  public static boolean isTimeName(String name) {
    StringBuilder spaced = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      spaced.append(Character.isLetter(c) ? c : ' ');
    }
    String words = spaced.toString().strip();
    String first = words.substring(0, (words + " ").indexOf(' '));
    String last = words.substring(words.lastIndexOf(' ') + 1);
    return TIME_NAMES.contains(key(name))
        || (first.length() > 2 && TIME_NAMES.contains(first))
        || (last.length() > 2 && TIME_NAMES.contains(last));
  }

  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** The name and the type. */
  public Column column() {
    return column;
  }

  List<@Nullable Object> cells() {
    return cells;
  }

  /** The cells that are text. */
  List<String> texts() {
    return texts;
  }

  /** Whether the name promises times. */
  public boolean hasTimeName() {
    return timeName;
  }

  /** Whether the name promises a date that is not the time of the values, as "birth_date" does. */
  public boolean hasNameOfOtherDate() {
    return OTHER_DATES.stream().anyMatch(key(column.name())::contains);
  }

  /** The part of a time that the name promises, or that the cells name, as "March" and "Q3" do. */
  Optional<TimePart> namedPart() {
    return TimePart.named(key(column.name())).or(this::partOfTexts);
  }

  private Optional<TimePart> partOfTexts() {
    TimeParser parser = new TimeParser();
    Predicate<String> isMonth =
        text -> {
          byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
          return parser.month(bytes, 0, bytes.length) > 0;
        };
    if (Set.copyOf(texts).size() < LEAST_NAMES) {
      return Optional.empty();
    }
    return areMostly(isMonth)
        ? Optional.of(TimePart.MONTH)
        : Optional.of(TimePart.QUARTER).filter(part -> areMostly(QUARTER.asMatchPredicate()));
  }

  private boolean areMostly(Predicate<String> kind) {
    return kind.test(texts.get(0))
        && texts.stream().filter(kind).count() >= READABLE * texts.size();
  }

  /** Whether the numbers could be years, whatever the name. */
  boolean holdsYears() {
    return numbers > 0 && whole && least >= FIRST_YEAR && greatest <= LAST_YEAR;
  }

  /**
   * Refuses a column that lists the same years in several steps, as statistics offices put the
   * quarters below the years.
   */
  public void requireOneStep() {
    if (mixesSteps()) {
      throw new BadInputException(
          Text.format(
              "The column \"%s\" mixes steps: %s. They are several series of the same years. Keep the rows of one step, and remove the others.",
              column.name(),
              steps().entrySet().stream()
                  .map(
                      step ->
                          step.getKey()
                              + " such as \""
                              + step.getValue().values().iterator().next()
                              + "\"")
                  .collect(Collectors.joining(", and "))));
    }
  }

  boolean mixesSteps() {
    List<Integer> years =
        steps().values().stream().flatMap(each -> each.keySet().stream()).toList();
    return Set.copyOf(years).size() < years.size();
  }

  /** For each step that spans several years, a cell from each of them. */
  private Map<String, Map<Integer, String>> steps() {
    Map<String, Map<Integer, String>> examples = new LinkedHashMap<>();
    TimeParser parser = new TimeParser();
    for (String text : texts) {
      boolean year = text.length() == 4 && isDigits(text);
      if (year || parser.isDate(text, DateOrder.YMD)) {
        String step = year ? "years" : QUARTER.matcher(text).find() ? "quarters" : "shorter steps";
        examples
            .computeIfAbsent(step, key -> new TreeMap<>())
            .putIfAbsent(
                year ? Integer.parseInt(text) : LocalDate.ofEpochDay(parser.epochDay()).getYear(),
                text);
      }
    }
    examples.values().removeIf(years -> years.size() < 2);
    return examples;
  }

  /** Whether the name is that of a part of a time, and the numbers suit it. */
  public boolean isTimePart() {
    return isNumeric()
        && whole
        && namedPart()
            .filter(part -> numbers == 0 || (part.holds(least) && part.holds(greatest)))
            .isPresent();
  }

  boolean isNumeric() {
    return Number.class.isAssignableFrom(column.type().cellClass());
  }

  /** Whether all numbers are whole. */
  public boolean isWhole() {
    return whole;
  }

  /** Whether the cells are dates. Text of which no cell is known goes by its name. */
  boolean isDates() {
    return kind() == TimePart.DATE;
  }

  boolean isClocks() {
    return kind() == TimePart.CLOCK;
  }

  private TimePart kind() {
    if (kind == null) {
      kind =
          column.type() == ColumnType.TEXT
              ? kindOfText()
              : isNumeric() || column.type() == ColumnType.BOOLEAN
                  ? TimePart.NUMBER
                  : TimePart.DATE;
    }
    return kind;
  }

  private TimePart kindOfText() {
    if (texts.isEmpty()) {
      return cells.isEmpty() && timeName ? TimePart.DATE : TimePart.NUMBER;
    }
    TimeParser parser = new TimeParser();
    int dates = 0;
    int clocks = 0;
    for (String text : texts) {
      boolean date =
          parser.isDate(text, DateOrder.DMY)
              || parser.isDate(text, DateOrder.MDY)
              || parser.isDate(text, DateOrder.YMD);
      dates += date && (!isDigits(text) || isCompactDate(parser, text)) ? 1 : 0;
      clocks += parser.isClock(text) ? 1 : 0;
    }
    // 18.10.04 may be a date, but not in a column that also holds 18.00.00.
    double needed = Math.min(READABLE * texts.size(), Math.max(1, texts.size() - 1));
    return clocks >= needed && clocks > dates
        ? TimePart.CLOCK
        : dates >= needed ? TimePart.DATE : TimePart.NUMBER;
  }

  private static boolean isDigits(String text) {
    return text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static boolean isCompactDate(TimeParser parser, String text) {
    return (text.length() == 6 || text.length() == 8)
        && (text.startsWith("19") || text.startsWith("20"))
        && parser.isDate(text, DateOrder.YMD);
  }

  /** Whether all cells are days or months such as 20240131 or 202401. */
  public boolean isCompactDates() {
    TimeParser parser = new TimeParser();
    return numbers > 0
        && whole
        && cells.stream()
            .allMatch(
                cell ->
                    !(cell instanceof Number number)
                        || isCompactDate(parser, Long.toString(number.longValue())));
  }

  /** Whether the numbers tell the time, by their name or as years, dates or seconds since 1970. */
  public boolean isNumericTime() {
    if (!isNumeric() || !isSteady()) {
      return false;
    }
    int steps = rises + falls;
    boolean years = least >= FIRST_YEAR && greatest <= LAST_YEAR && unitSteps >= 0.9 * steps;
    double unit = least > LAST_EPOCH_SECOND ? 1000 : 1;
    boolean epoch =
        least >= unit * FIRST_EPOCH_SECOND
            && greatest <= unit * LAST_EPOCH_SECOND
            && repeatedSteps >= 0.5 * steps;
    return timeName || (whole && steps > 1 && (years || epoch || isCompactDates()));
  }

  /** Whether the numbers count up or down by one. */
  public boolean isCounter() {
    return isNumeric() && whole && isSteady() && unitSteps > 0 && unitSteps >= 0.9 * (numbers - 1);
  }

  /** Whether they count down. */
  public boolean countsDown() {
    return isCounter() && falls > rises;
  }

  /** Whether the numbers move one way, apart from the restarts of groups. */
  public boolean isSteady() {
    return 5 * Math.min(rises, falls) <= Math.max(rises, falls);
  }
}
