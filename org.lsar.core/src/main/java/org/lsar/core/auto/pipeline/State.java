package org.lsar.core.auto.pipeline;

import java.io.IOException;
import org.lsar.core.auto.distribution.Support;
import org.lsar.core.auto.term.Row;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * Where a model stands in a series. Nobody may move the row.
 *
 * @param row the last one
 * @param total for a running total, the last one; NaN while it is unknown
 */
record State(Row row, History history, Support support, double total) {
  void write(JsonOut out) throws IOException {
    row.write(out);
    history.write(out);
    support.write(out);
    out.put("total", total);
  }

  static State read(JsonFields in, Parameters model) {
    return new State(
        Row.read(in, model.effects().design()),
        History.read(in),
        Support.read(in),
        in.number("total"));
  }
}
