package org.lsar.knime.tests;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;

/** The project's nodes. Saved workflows find them by these class names. */
enum Kind {
  AUTOCORRELATION("autocorrelation.Autocorrelation"),
  LEVERAGE("leverage.LeverageScores"),
  AR("ar.ArLearner"),
  LSAR("lsar.LsarLearner"),
  ROLLAGE("rollage.RollageLearner"),
  ARMA("arma.ArmaLearner"),
  AMAR("amar.AmarLearner"),
  AMVAR("amvar.AmvarLearner"),
  REGRESSION("regression.RegressionLearner"),
  REGRESSION_PREDICTOR("regressionpredictor.RegressionPredictor"),
  FORECASTER("forecaster.Forecaster"),
  PREDICTOR("predictor.Predictor"),
  DIAGNOSTICS("diagnostics.Diagnostics"),
  SIMULATOR("simulator.Simulator"),
  AUTO("autoforecast.AutoForecast"),
  SARIMA("sarima.SarimaLearner"),
  BACKTEST("backtest.Backtest"),
  RESAMPLE("resample.Resample"),
  ANOMALY("anomaly.AnomalyDetector");

  static final List<Kind> SERIES_LEARNERS = List.of(AR, LSAR, ROLLAGE, ARMA, AMAR);
  static final List<Kind> MODEL_LEARNERS =
      List.of(AR, LSAR, ROLLAGE, ARMA, AMAR, AMVAR, SARIMA, AUTO);
  static final List<Kind> MODEL_USERS = List.of(FORECASTER, PREDICTOR, DIAGNOSTICS, BACKTEST);

  private final String name;

  Kind(String name) {
    this.name = name;
  }

  String factoryClass() {
    return "org.lsar.knime.nodes." + name + "NodeFactory";
  }

  boolean takesModel() {
    return this == REGRESSION_PREDICTOR || MODEL_USERS.contains(this);
  }

  /** The output with a learner's model. */
  Node.Output model(Node learner) {
    return learner.output(this == AUTO ? 2 : 0);
  }

  boolean hasSettings() {
    return this != REGRESSION_PREDICTOR;
  }

  /**
   * Adds the node with {@code data} at its table input and default settings, but for the column,
   * which is the last numeric one. A node that takes a model gets one fitted on {@code training}.
   * Resample takes x as the time of its events.
   */
  Node addTo(Node.Output training, Node.Output data) throws Exception {
    Workflow workflow = data.node().workflow();
    if (takesModel()) {
      Node learner = (this == REGRESSION_PREDICTOR ? REGRESSION : AR).addTo(training);
      return workflow.add(this, learner.output(0), data);
    }
    if (this == SIMULATOR) {
      return workflow.add(this);
    }
    Node node = workflow.add(this, data);
    if (this == RESAMPLE) {
      node.set("timeColumn", "x", "unit", "NUMBERS", "aggregate", "MEAN");
    }
    return this == AMVAR ? node : node.set(columnKey(), lastNumericColumn(data));
  }

  Node addTo(Node.Output data) throws Exception {
    return addTo(data, data);
  }

  String columnKey() {
    return this == REGRESSION ? "target" : "column";
  }

  private static String lastNumericColumn(Node.Output data) {
    return ((DataTableSpec) data.get().getPortObjectSpec())
        .stream()
            .filter(column -> column.getType().equals(DoubleCell.TYPE))
            .map(DataColumnSpec::getName)
            .reduce("", (earlier, later) -> later);
  }
}
