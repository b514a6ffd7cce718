package org.lsar.core.auto.member;

import java.io.IOException;
import java.util.Arrays;
import org.lsar.core.Monitor;
import org.lsar.core.internal.filter.ArimaProcess;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.pattern.Scale;
import org.lsar.core.internal.pattern.Statistics;
import org.lsar.core.sarima.likelihood.ArimaPath;

/**
 * An ARIMA model as a member. It has a scale of its own, since a trend that goes on in logs grows
 * too fast. Its path has seen no row, and has a σ² of 1.
 *
 * @param outer the scale of the remainder
 * @param own the scale on which it is an ARIMA model
 * @param span the rows that it was fitted on; beyond so many steps its trend fades
 * @param factor takes the centre of noisy values on its own scale to that on the outer one
 */
record Arima(String name, Scale outer, Scale own, int span, double factor, ArimaPath path)
    implements Member {
  static final String TYPE = "arima";

  @Override
  public int memory() {
    return Math.max(1, path.process().lostRows());
  }

  @Override
  public Run start(double level) {
    ArimaPath running = path.fresh();
    return new Run() {
      /** Whether the last value lay where the outer scale is a log. */
      private boolean onLogs = true;

      @Override
      public void accept(double value) {
        onLogs = Double.isNaN(value) ? onLogs : value > 0;
        running.accept(own.equals(outer) ? value : own.apply(outer.undo(value)));
      }

      @Override
      public double prediction() {
        return restore(running.prediction(), onLogs);
      }

      @Override
      public double[] forecasts(int horizon, Monitor monitor) {
        double[] forecasts = running.forecasts(horizon);
        double[] changes = Statistics.changes(forecasts, 1);
        for (int step = span; step < horizon; step++) {
          forecasts[step] =
              forecasts[step - 1] + changes[step - 1] * Math.pow((double) span / step, 2);
        }
        Arrays.setAll(forecasts, step -> restore(forecasts[step], onLogs));
        return forecasts;
      }

      @Override
      public double[] growth(int horizon, Monitor monitor) {
        return Arrays.stream(running.standardErrors(horizon, monitor))
            .map(error -> error * error)
            .toArray();
      }
    };
  }

  /**
   * Logs must not be led through 0, so below the least value seen a fall flattens as a hyperbola.
   */
  private double restore(double value, boolean onLogs) {
    if (own.equals(outer)) {
      return value;
    }
    double plain = factor * own.undo(value);
    double least = 2 * outer.unit();
    return outer.power() == Scale.LOGS && onLogs && plain < least
        ? Math.log(2 * least / (2 * least - plain))
        : outer.apply(plain);
  }

  @Override
  public void write(JsonOut out) throws IOException {
    out.put("type", TYPE);
    out.put("name", name);
    own.write(out);
    out.put("span", span);
    out.put("factor", factor);
    path.process().write(out);
    path.write(out);
  }

  static Arima read(JsonFields in, Scale outer) {
    return new Arima(
        in.text("name"),
        outer,
        Scale.read(in),
        (int) StoredNumbers.within(in, "span", 1, Integer.MAX_VALUE),
        StoredNumbers.variance(in, "factor"),
        ArimaPath.read(in, ArimaProcess.read(in)));
  }
}
