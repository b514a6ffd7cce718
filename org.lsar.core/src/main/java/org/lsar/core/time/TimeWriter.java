package org.lsar.core.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lsar.core.time.TimeForm.Field;
import org.lsar.core.time.TimeForm.Piece;

/** Writes a time in the shortest form of a {@link Spelling} that is read back as that time. */
final class TimeWriter {
  private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "nl");

  private final DateOrder order;
  private final TimeParser parser = new TimeParser();
  private final List<TimeForm> forms;
  private final Map<Field, Integer> widths = new EnumMap<>(Field.class);
  private final Map<Integer, String> seenMonths = new HashMap<>();
  private final Map<ZoneOffset, String> seenOffsets = new HashMap<>();
  private final List<String> months;
  private final boolean shortYears;
  private final boolean hasClocks;

  TimeWriter(Spelling spelling) {
    order = spelling.order();
    forms =
        spelling.examples().stream()
            .flatMap(text -> TimeForm.of(text, order, parser).stream())
            .sorted(Comparator.comparingInt(TimeWriter::precision))
            .toList();
    List<Piece> pieces = forms.stream().flatMap(form -> form.pieces().stream()).toList();
    pieces.forEach(this::note);
    shortYears =
        pieces.stream().anyMatch(piece -> piece.field() == Field.YEAR && piece.text().length() < 4);
    hasClocks = forms.stream().anyMatch(form -> !form.clock().isEmpty());
    months = seenMonths.isEmpty() ? List.of() : likeliestMonths();
  }

  private static int precision(TimeForm form) {
    return form.pieces().stream()
        .mapToInt(piece -> piece.field() == Field.FRACTION ? piece.text().length() : 1)
        .sum();
  }

  private void note(Piece piece) {
    if (piece.showsWidth()) {
      widths.putIfAbsent(piece.field(), piece.text().length());
    } else if (piece.field() == Field.MONTH_NAME) {
      seenMonths.putIfAbsent(TimeForm.month(piece.text(), parser), piece.text());
    } else if (piece.field() == Field.ZONE && parser.isClock("00:00" + piece.text())) {
      seenOffsets.putIfAbsent(
          ZoneOffset.ofTotalSeconds(parser.offsetSeconds()), piece.text().replaceAll("\\[.*", ""));
    }
  }

  /** The names of the language and length that agree with most of those seen. */
  private List<String> likeliestMonths() {
    return LANGUAGES.stream()
        .map(Locale::forLanguageTag)
        .flatMap(
            language ->
                Stream.of(
                    months(language, TextStyle.FULL, 3),
                    months(language, TextStyle.FULL, Integer.MAX_VALUE),
                    months(language, TextStyle.SHORT, Integer.MAX_VALUE)))
        .reduce((first, next) -> agreement(next) > agreement(first) ? next : first)
        .orElseThrow();
  }

  private static List<String> months(Locale language, TextStyle style, int letters) {
    return Stream.of(Month.values())
        .map(month -> month.getDisplayName(style, language).replace(".", ""))
        .map(name -> name.substring(0, Math.min(letters, name.length())))
        .toList();
  }

  private long agreement(List<String> names) {
    return IntStream.range(0, names.size())
        .filter(index -> names.get(index).equalsIgnoreCase(seenMonths.get(index + 1)))
        .count();
  }

  String write(Time time) {
    LocalDateTime local = time.isNumber() ? sinceMidnight(time.position()) : time.local();
    boolean dateOnly = time.type() == Time.Type.DATE;
    for (TimeForm form : dateOnly || hasClocks ? forms : List.<TimeForm>of()) {
      StringBuilder text = new StringBuilder();
      form.date().forEach(piece -> text.append(write(piece, local, time)));
      if (!dateOnly) {
        form.clock().forEach(piece -> text.append(write(piece, local, time)));
      }
      if (isReadAs(text.toString(), local, time)) {
        return text.toString();
      }
    }
    return time.isNumber() ? local.toLocalTime().toString() : time.toString();
  }

  /** A column of times of day counts seconds, and a double holds them to the microsecond. */
  private static LocalDateTime sinceMidnight(double seconds) {
    return LocalDate.EPOCH.atStartOfDay().plusNanos(1000 * Math.round(1e6 * seconds));
  }

  private boolean isReadAs(String text, LocalDateTime local, Time time) {
    if (!(time.isNumber() ? parser.isClock(text) : parser.isDate(text, order))
        || parser.secondOfDay() != local.get(ChronoField.SECOND_OF_DAY)
        || parser.nano() != local.get(ChronoField.NANO_OF_SECOND)
        || parser.offsetSeconds() != time.offset()) {
      return false;
    }
    LocalDate read = LocalDate.ofEpochDay(parser.epochDay());
    boolean centuryOpen = shortYears && (read.getYear() - local.getYear()) % 100 == 0;
    return time.isNumber()
        || (centuryOpen ? read.withYear(local.getYear()) : read).equals(local.toLocalDate());
  }

  private String write(Piece piece, LocalDateTime local, Time time) {
    String like = piece.text();
    return switch (piece.field()) {
      case LITERAL -> like;
      case YEAR -> digits(local.getYear() % (like.length() < 4 ? 100 : 10_000), like.length());
      case WEEK_YEAR -> digits(local.get(IsoFields.WEEK_BASED_YEAR), 4);
      case QUARTER -> digits(local.get(IsoFields.QUARTER_OF_YEAR), 1);
      case MONTH -> digits(local.getMonthValue(), width(Field.MONTH));
      case MONTH_NAME ->
          seenMonths.getOrDefault(
              local.getMonthValue(), inCaseOf(like, months.get(local.getMonthValue() - 1)));
      case WEEK -> digits(local.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), width(Field.WEEK));
      case DAY -> digits(local.getDayOfMonth(), width(Field.DAY));
      case DAY_SUFFIX -> inCaseOf(like, suffix(local.getDayOfMonth()));
      case WEEKDAY -> digits(local.getDayOfWeek().getValue(), 1);
      case WEEKDAY_NAME ->
          inCaseOf(
              like,
              local
                  .getDayOfWeek()
                  .getDisplayName(
                      like.length() > 3 ? TextStyle.FULL : TextStyle.SHORT, Locale.ENGLISH));
      case HOUR -> digits(local.getHour(), width(Field.HOUR));
      case HOUR_OF_12 -> digits(local.get(ChronoField.CLOCK_HOUR_OF_AMPM), width(Field.HOUR_OF_12));
      case MINUTE -> digits(local.getMinute(), 2);
      case SECOND -> digits(local.get(ChronoField.SECOND_OF_MINUTE), 2);
      case FRACTION ->
          digits(local.get(ChronoField.NANO_OF_SECOND), 9).substring(0, Math.min(9, like.length()));
      case AM_PM -> inCaseOf(like, local.getHour() < 12 ? "am" : "pm");
      case ZONE -> zone(like, time);
    };
  }

  /** A field that was never below 10 goes by the day or the month. */
  private int width(Field field) {
    return widths.getOrDefault(
        field, widths.getOrDefault(Field.DAY, widths.getOrDefault(Field.MONTH, 2)));
  }

  private String zone(String like, Time time) {
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(time.offset());
    ZoneId zone = Objects.requireNonNullElse(time.zone(), offset);
    return seenOffsets.getOrDefault(offset, offset.getId())
        + (like.endsWith("]") ? "[" + zone.getId() + "]" : "");
  }

  private static String digits(int number, int width) {
    String text = Integer.toString(number);
    return "0".repeat(Math.max(0, width - text.length())) + text;
  }

  private static String suffix(int day) {
    return day / 10 == 1 || day % 10 > 3 ? "th" : List.of("th", "st", "nd", "rd").get(day % 10);
  }

  private static String inCaseOf(String like, String word) {
    int capitals =
        Character.isLowerCase(like.charAt(0))
            ? 0
            : Character.isLowerCase(like.charAt(1)) ? 1 : word.length();
    return word.substring(0, capitals).toUpperCase(Locale.ROOT)
        + word.substring(capitals).toLowerCase(Locale.ROOT);
  }
}
