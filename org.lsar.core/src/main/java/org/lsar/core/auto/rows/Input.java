package org.lsar.core.auto.rows;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.series.Covariates;

/**
 * One number that is known of each row in advance: a regressor's cell, whether that cell holds a
 * category, or the days of an event in the row. The later steps treat all three as regressors.
 *
 * @param source the regressor's column, or the event's name
 * @param category empty for a blank cell, and for the other kinds
 * @param days those of an event since 1970, ascending
 */
@SuppressWarnings("ArrayRecordComponent")
public record Input(Kind kind, String source, String category, int[] days) {
  /** The commonest category of a column is the usual one, and the others are compared with it. */
  public enum Kind {
    NUMBER,
    CATEGORY,
    USUAL_CATEGORY,
    EVENT
  }

  static Input event(String name, IntStream days) {
    return new Input(Kind.EVENT, name, "", days.sorted().distinct().toArray());
  }

  boolean isCategory() {
    return kind == Kind.CATEGORY || kind == Kind.USUAL_CATEGORY;
  }

  /** Whether a cell has this category. The jobs put 0 in a blank cell of the future. */
  boolean matches(double cell) {
    return category.isEmpty() ? !(cell > 0) : cell == Covariates.code(category);
  }

  /** Its number in a row, from the cell of its source or from the row's time. */
  double read(double cell, long time, Pace pace) {
    return switch (kind) {
      case NUMBER -> cell;
      case CATEGORY -> matches(cell) ? 1 : 0;
      case USUAL_CATEGORY -> 0;
      case EVENT ->
          time == Pace.NO_TIME
              ? 0
              : Statistics.firstFrom(days, pace.endDay(time))
                  - Statistics.firstFrom(days, pace.firstDay(time));
    };
  }

  public String name() {
    return isCategory() ? source + ": " + (category.isEmpty() ? "blank" : category) : source;
  }

  /** Words for the rows in which it has a value, to follow "when". */
  public String holds(double value) {
    String quoted = "\"" + source + "\" ";
    if (kind == Kind.NUMBER) {
      return quoted + "is " + Wording.number(value);
    } else if (kind == Kind.EVENT) {
      return quoted + (value > 0 ? "takes place" : "does not take place");
    }
    return quoted
        + (value > 0 ? "is " : "is not ")
        + (category.isEmpty() ? "blank" : "\"" + category + "\"");
  }

  void write(JsonOut out) throws IOException {
    out.put("kind", kind);
    out.put("source", source);
    out.put("category", category);
    out.put("days", Arrays.stream(days).asDoubleStream().toArray());
  }

  static Input read(JsonFields in) {
    return new Input(
        in.constant("kind", Kind.class),
        in.text("source"),
        in.text("category"),
        Arrays.stream(in.numbers("days")).mapToInt(day -> (int) day).sorted().toArray());
  }
}
