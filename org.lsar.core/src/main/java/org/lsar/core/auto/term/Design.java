package org.lsar.core.auto.term;

import java.io.IOException;
import java.util.List;
import org.lsar.core.auto.calendar.Cycle;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.auto.rows.Inputs;
import org.lsar.core.internal.filter.StoredNumbers;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;

/**
 * What the terms of a model can read of a row. The cycles ascend, and each input is a regressor.
 */
public record Design(List<Cycle> cycles, Inputs inputs, List<Regressor> regressors) {
  /** A year is resolved to the week, and a week of hours or any other cycle to the hour. */
  private static final int YEARLY_HARMONICS = 26;

  private static final int HARMONICS = 84;

  int harmonics(int cycle) {
    Cycle own = cycles.get(cycle);
    return (int)
        Math.min(
            own.isYear() || (cycle == 0 && own.slots() > 2 * HARMONICS)
                ? YEARLY_HARMONICS
                : HARMONICS,
            own.slots() / 2);
  }

  public Pace pace() {
    return inputs.pace();
  }

  int readRegressor(JsonFields in) {
    return (int) StoredNumbers.within(in, "regressor", 0, regressors.size() - 1);
  }

  void write(JsonOut out) throws IOException {
    out.objects("cycles", cycles, cycle -> cycle.write(out));
    out.objects("regressors", regressors, regressor -> regressor.write(out));
    inputs.write(out);
  }

  static Design read(JsonFields in) {
    Design design =
        new Design(
            in.objects("cycles").stream().map(Cycle::read).toList(),
            Inputs.read(in),
            in.objects("regressors").stream().map(Regressor::read).toList());
    StoredNumbers.require(design.inputs.list().size() == design.regressors.size(), "inputs");
    return design;
  }
}
