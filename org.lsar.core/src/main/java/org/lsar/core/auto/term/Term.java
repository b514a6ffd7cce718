package org.lsar.core.auto.term;

import java.io.IOException;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * A few columns of the regression, each a number that is known of a row before its value is. The
 * data keep, shrink or drop a term as a whole. Implementations are immutable.
 */
public interface Term {
  int width();

  /** Writes the row's number for each column, from a place on. */
  void fill(Row row, double[] into, int at);

  /**
   * The sum of the row's numbers times coefficients. It may use some work space of its width, and
   * gives the same bits as {@link #weighed}.
   */
  default double weigh(Row row, double[] coefficients, double[] columns) {
    fill(row, columns, 0);
    return weighed(columns, 0, coefficients);
  }

  /** The sum of the numbers from a place on times coefficients, taken in pairs as waves come. */
  static double weighed(double[] numbers, int at, double[] coefficients) {
    double sum = 0;
    int i = 0;
    for (; i + 1 < coefficients.length; i += 2) {
      sum += coefficients[i] * numbers[at + i] + coefficients[i + 1] * numbers[at + i + 1];
    }
    return i < coefficients.length ? sum + coefficients[i] * numbers[at + i] : sum;
  }

  /** The t ratio that a coefficient needs for the term to be kept. */
  default double leastRatio() {
    return 0;
  }

  /** The regressor that it belongs to, or −1. */
  default int regressor() {
    return -1;
  }

  /** The cycle whose pattern it draws, or −1. */
  default int cycle() {
    return -1;
  }

  /** Writes its "type", and what {@link #read} needs for that. */
  void write(JsonOut out) throws IOException;

  static Term read(JsonFields in, Design design) {
    return switch (in.text("type")) {
      case Harmonics.TYPE -> Harmonics.read(in, design);
      case Curve.TYPE -> Curve.read(in, design);
      case Blank.TYPE -> new Blank(design.readRegressor(in));
      case CalendarDays.TYPE -> new CalendarDays(DayRule.read(in));
      case TradingDays.TYPE -> new TradingDays();
      case Product.TYPE ->
          new Product(read(in.object("left"), design), Harmonics.read(in.object("right"), design));
      default -> throw StoredNumbers.wrong("type", "a known term");
    };
  }
}
