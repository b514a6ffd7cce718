package org.lsar.core.auto.term;

import java.io.IOException;
import java.util.Arrays;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/** The cosine and the sine of some harmonics of a cycle. */
@SuppressWarnings("ArrayRecordComponent")
record Harmonics(int cycle, int[] orders) implements Term {
  static final String TYPE = "harmonics";

  @Override
  public int width() {
    return 2 * orders.length;
  }

  @Override
  public void fill(Row row, double[] into, int at) {
    double[] waves = row.waves(cycle);
    for (int i = 0; i < orders.length; i++) {
      into[at + 2 * i] = waves[2 * orders[i] - 2];
      into[at + 2 * i + 1] = waves[2 * orders[i] - 1];
    }
  }

  @Override
  public double weigh(Row row, double[] coefficients, double[] columns) {
    double[] waves = row.waves(cycle);
    double sum = 0;
    for (int i = 0; i < orders.length; i++) {
      sum +=
          coefficients[2 * i] * waves[2 * orders[i] - 2]
              + coefficients[2 * i + 1] * waves[2 * orders[i] - 1];
    }
    return sum;
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    out.put("cycle", cycle);
    out.put("orders", Arrays.stream(orders).asDoubleStream().toArray());
  }

  static Harmonics read(JsonFields in, Design design) {
    int cycle = (int) StoredNumbers.within(in, "cycle", 0, design.cycles().size() - 1);
    int[] orders = Arrays.stream(in.numbers("orders")).mapToInt(order -> (int) order).toArray();
    StoredNumbers.require(
        Arrays.stream(orders).allMatch(order -> order >= 1 && order <= design.harmonics(cycle)),
        "orders");
    return new Harmonics(cycle, orders);
  }
}
