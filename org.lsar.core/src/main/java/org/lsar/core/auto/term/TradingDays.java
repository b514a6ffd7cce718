package org.lsar.core.auto.term;

import java.io.IOException;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.internal.json.JsonOut;

/**
 * The one-coefficient trading-day regressor of X-13: the days from Monday to Friday in a month,
 * less five sevenths of all its days.
 */
record TradingDays() implements Term {
  static final String TYPE = "tradingDays";

  @Override
  public int width() {
    return 1;
  }

  /** Every series of months is offered this term, so chance must rarely keep it. */
  @Override
  public double leastRatio() {
    return 3;
  }

  @Override
  public void fill(Row row, double[] into, int at) {
    Pace pace = row.design().pace();
    int end = pace.endDay(row.time());
    into[at] = 0;
    // The first four weeks add up to 0.
    for (int day = pace.firstDay(row.time()) + 28; day < end; day++) {
      into[at] += (Pace.weekday((long) day * Pace.DAY) < 5 ? 2 : -5) / 7.0;
    }
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
  }
}
