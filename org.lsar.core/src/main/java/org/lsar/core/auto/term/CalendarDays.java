package org.lsar.core.auto.term;

import java.io.IOException;
import org.lsar.core.auto.calendar.DayRule;
import org.lsar.core.internal.json.JsonOut;

/** The days of a rule: 1 on each, and in a week or a month their share. */
record CalendarDays(DayRule rule) implements Term {
  static final String TYPE = "days";

  @Override
  public int width() {
    return 1;
  }

  @Override
  public void fill(Row row, double[] into, int at) {
    into[at] = rule.share(row.time(), row.design().pace());
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    rule.write(out);
  }
}
