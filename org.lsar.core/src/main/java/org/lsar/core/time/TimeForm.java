package org.lsar.core.time;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The text of one time, cut into the fields that {@link TimeParser} reads and what parts them. */
record TimeForm(List<Piece> date, List<Piece> clock) {
  /** What a piece of the text says. */
  enum Field {
    LITERAL,
    YEAR,
    WEEK_YEAR,
    QUARTER,
    MONTH,
    MONTH_NAME,
    WEEK,
    DAY,
    DAY_SUFFIX,
    WEEKDAY,
    WEEKDAY_NAME,
    HOUR,
    HOUR_OF_12,
    MINUTE,
    SECOND,
    FRACTION,
    AM_PM,
    ZONE
  }

  record Piece(Field field, String text) {
    /** Whether it shows if a number below 10 gets a leading zero. */
    boolean showsWidth() {
      return PADDED.contains(field) && (text.length() == 1 || text.charAt(0) == '0');
    }
  }

  private static final Set<Field> PADDED =
      Set.of(Field.MONTH, Field.WEEK, Field.DAY, Field.HOUR, Field.HOUR_OF_12);
  private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+|[^\\d\\p{L}]+");
  private static final Pattern SUFFIX = Pattern.compile("(?i)st|nd|rd|th");
  private static final Pattern WEEKDAY = Pattern.compile("(?i)(mon|tue|wed|thu|fri|sat|sun).*");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d+)([:.])(\\d+)(?:([:.])(\\d+)(?:([.,])(\\d+))?)?(?:( ?)([AaPp][Mm]))?( ?)(.+)?");
  private static final List<Field> CLOCK_FIELDS =
      List.of(
          Field.HOUR,
          Field.LITERAL,
          Field.MINUTE,
          Field.LITERAL,
          Field.SECOND,
          Field.LITERAL,
          Field.FRACTION,
          Field.LITERAL,
          Field.AM_PM,
          Field.LITERAL,
          Field.ZONE);

  /** The form of a date, a time of day or both; none for other text. */
  static Optional<TimeForm> of(String text, DateOrder order, TimeParser parser) {
    if (!parser.isDate(text, order)) {
      return parser.isClock(text)
          ? Optional.of(new TimeForm(List.of(), clockPieces(text)))
          : Optional.empty();
    }
    boolean hasClock = parser.hasClock();
    long day = parser.epochDay();
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    int dateEnd = hasClock ? 1 : tokens.size();
    while (dateEnd < tokens.size()
        && !(parser.isClock(text.substring(tokens.get(dateEnd).start()))
            && parser.isDate(text.substring(0, tokens.get(dateEnd).start()), order)
            && parser.epochDay() == day)) {
      dateEnd++;
    }
    List<Piece> date =
        datePieces(
            tokens.subList(0, dateEnd).stream().map(MatchResult::group).toList(), order, parser);
    List<Piece> clock = new ArrayList<>();
    if (dateEnd < tokens.size()) {
      // What joins the two goes with the time of day, so that the date can stand alone.
      while (date.size() > 1 && joinsClock(date.get(date.size() - 1))) {
        clock.add(0, date.remove(date.size() - 1));
      }
      clock.addAll(clockPieces(text.substring(tokens.get(dateEnd).start())));
    }
    return Optional.of(new TimeForm(date, clock));
  }

  private static boolean joinsClock(Piece piece) {
    return piece.field() == Field.LITERAL && piece.text().charAt(0) < 0x80;
  }

  private static List<Piece> clockPieces(String text) {
    List<Piece> pieces = new ArrayList<>();
    for (MatchResult parts : CLOCK.matcher(text).results().limit(1).toList()) {
      boolean halves = parts.group(CLOCK_FIELDS.indexOf(Field.AM_PM) + 1) != null;
      for (int group = 1; group <= CLOCK_FIELDS.size(); group++) {
        String part = parts.group(group);
        if (part != null && !part.isEmpty()) {
          pieces.add(
              new Piece(
                  group == 1 && halves ? Field.HOUR_OF_12 : CLOCK_FIELDS.get(group - 1), part));
        }
      }
    }
    return pieces;
  }

  /** Numbers are marked as years first, and then get their fields from their count and order. */
  private static List<Piece> datePieces(List<String> tokens, DateOrder order, TimeParser parser) {
    List<Piece> pieces = new ArrayList<>();
    String before = "";
    for (String token : tokens) {
      if (!Character.isDigit(token.charAt(0))) {
        pieces.add(new Piece(wordField(token, parser), token));
      } else if (before.equals("q") || before.equals("w")) {
        pieces.add(new Piece(before.equals("q") ? Field.QUARTER : Field.WEEK, token));
      } else {
        // A date such as 20240131 has no marks between its numbers.
        int from = 0;
        for (int to = Math.min(4, token.length()); from < token.length(); to += 2) {
          pieces.add(new Piece(Field.YEAR, token.substring(from, Math.min(to, token.length()))));
          from = to;
        }
      }
      before = token.toLowerCase(Locale.ROOT);
    }
    Iterator<Field> fields = numberFields(pieces, order).iterator();
    pieces.replaceAll(
        piece ->
            piece.field() == Field.YEAR && fields.hasNext()
                ? new Piece(fields.next(), piece.text())
                : piece);
    return pieces;
  }

  private static Field wordField(String word, TimeParser parser) {
    if (month(word, parser) > 0) {
      return Field.MONTH_NAME;
    }
    if (SUFFIX.matcher(word).matches()) {
      return Field.DAY_SUFFIX;
    }
    return WEEKDAY.matcher(word).matches() ? Field.WEEKDAY_NAME : Field.LITERAL;
  }

  static int month(String word, TimeParser parser) {
    byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
    return parser.month(bytes, 0, bytes.length);
  }

  private static List<Field> numberFields(List<Piece> pieces, DateOrder order) {
    List<Field> known = pieces.stream().map(Piece::field).toList();
    List<Piece> numbers = pieces.stream().filter(piece -> piece.field() == Field.YEAR).toList();
    if (known.contains(Field.WEEK)) {
      return List.of(Field.WEEK_YEAR, Field.WEEKDAY);
    }
    if (numbers.size() < 2) {
      return List.of(Field.YEAR);
    }
    boolean yearFirst = numbers.get(0).text().length() == 4;
    if (numbers.size() == 2) {
      Field other = known.contains(Field.MONTH_NAME) ? Field.DAY : Field.MONTH;
      return yearFirst ? List.of(Field.YEAR, other) : List.of(other, Field.YEAR);
    }
    return switch (yearFirst ? DateOrder.YMD : order) {
      case YMD -> List.of(Field.YEAR, Field.MONTH, Field.DAY);
      case DMY -> List.of(Field.DAY, Field.MONTH, Field.YEAR);
      case MDY -> List.of(Field.MONTH, Field.DAY, Field.YEAR);
    };
  }

  List<Piece> pieces() {
    List<Piece> all = new ArrayList<>(date);
    all.addAll(clock);
    return all;
  }

  /** What this text shows of its column's spelling. */
  Set<Object> traits() {
    Set<Object> traits = new HashSet<>();
    traits.add(pieces().stream().map(Piece::field).toList());
    for (Piece piece : pieces()) {
      if (piece.showsWidth()) {
        traits.add(piece.field());
      } else if (piece.field() == Field.MONTH_NAME || piece.field() == Field.ZONE) {
        traits.add(piece);
      } else if (piece.field() == Field.FRACTION) {
        traits.add(piece.text().length());
      }
    }
    return traits;
  }
}
