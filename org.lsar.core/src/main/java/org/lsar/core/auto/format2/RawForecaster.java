package org.lsar.core.auto.format2;

import java.util.List;
import org.lsar.core.model.Forecaster;
import org.lsar.core.model.RowPredictor;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.series.Preparation;

/** A model that takes the values as they are, with their gaps. */
abstract class RawForecaster implements Forecaster {
  /** A predictor of one series, whose subclass sets the two results in each row. */
  abstract static class Rows implements RowPredictor {
    double prediction = Double.NaN;
    double innovation = Double.NaN;

    @Override
    public double prediction(int series) {
      return prediction;
    }

    @Override
    public double innovation(int series) {
      return innovation;
    }
  }

  @Override
  public List<Preparation> preparations() {
    return List.of(new Preparation(MissingPolicy.SPLIT, false, 0, 0, false));
  }

  @Override
  public long rowsToForget(double share, long limit) {
    return 0;
  }

  @Override
  public boolean handlesGaps() {
    return true;
  }
}
