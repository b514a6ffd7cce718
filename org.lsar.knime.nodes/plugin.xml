<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- KNIME locks its other categories against other vendors. -->
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="lsar" name="LSAR Time Series" path="/community" icon="icons/category.png"
        description="Forecasts for tables of sales or readings, and models for long series"/>
    <category level-id="methods" name="Methods for Long Series" path="/community/lsar"
        icon="icons/category.png" after="org.lsar.knime.nodes.autocorrelation.AutocorrelationNodeFactory"
        description="Autoregressive, ARMA and multiscale models, and sampling by leverage"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.autoforecast.AutoForecastNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.backtest.BacktestNodeFactory"
        after="org.lsar.knime.nodes.autoforecast.AutoForecastNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.anomaly.AnomalyDetectorNodeFactory"
        after="org.lsar.knime.nodes.backtest.BacktestNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.resample.ResampleNodeFactory"
        after="org.lsar.knime.nodes.anomaly.AnomalyDetectorNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.sarima.SarimaLearnerNodeFactory"
        after="org.lsar.knime.nodes.resample.ResampleNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.forecaster.ForecasterNodeFactory"
        after="org.lsar.knime.nodes.sarima.SarimaLearnerNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.predictor.PredictorNodeFactory"
        after="org.lsar.knime.nodes.forecaster.ForecasterNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.diagnostics.DiagnosticsNodeFactory"
        after="org.lsar.knime.nodes.predictor.PredictorNodeFactory"/>
    <node category-path="/community/lsar"
        factory-class="org.lsar.knime.nodes.autocorrelation.AutocorrelationNodeFactory"
        after="org.lsar.knime.nodes.diagnostics.DiagnosticsNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.ar.ArLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.lsar.LsarLearnerNodeFactory"
        after="org.lsar.knime.nodes.ar.ArLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.rollage.RollageLearnerNodeFactory"
        after="org.lsar.knime.nodes.lsar.LsarLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.arma.ArmaLearnerNodeFactory"
        after="org.lsar.knime.nodes.rollage.RollageLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.amar.AmarLearnerNodeFactory"
        after="org.lsar.knime.nodes.arma.ArmaLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.amvar.AmvarLearnerNodeFactory"
        after="org.lsar.knime.nodes.amar.AmarLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.leverage.LeverageScoresNodeFactory"
        after="org.lsar.knime.nodes.amvar.AmvarLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.regression.RegressionLearnerNodeFactory"
        after="org.lsar.knime.nodes.leverage.LeverageScoresNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.regressionpredictor.RegressionPredictorNodeFactory"
        after="org.lsar.knime.nodes.regression.RegressionLearnerNodeFactory"/>
    <node category-path="/community/lsar/methods"
        factory-class="org.lsar.knime.nodes.simulator.SimulatorNodeFactory"
        after="org.lsar.knime.nodes.regressionpredictor.RegressionPredictorNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="LSAR Time Series Model" color="#0f8b8d"
        objectClass="org.lsar.knime.nodes.port.SeriesModelPortObject"
        objectSerializer="org.lsar.knime.nodes.port.SeriesModelPortObject$Serializer"
        specClass="org.lsar.knime.nodes.port.SeriesModelPortObjectSpec"
        specSerializer="org.lsar.knime.nodes.port.SeriesModelPortObjectSpec$Serializer"/>
    <portType name="Leveraged Regression Model" color="#8e5ea2"
        objectClass="org.lsar.knime.nodes.port.RegressionModelPortObject"
        objectSerializer="org.lsar.knime.nodes.port.RegressionModelPortObject$Serializer"
        specClass="org.lsar.knime.nodes.port.RegressionModelPortObjectSpec"
        specSerializer="org.lsar.knime.nodes.port.RegressionModelPortObjectSpec$Serializer"/>
  </extension>
</plugin>
