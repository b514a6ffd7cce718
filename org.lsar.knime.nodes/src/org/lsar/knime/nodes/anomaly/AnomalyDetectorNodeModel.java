package org.lsar.knime.nodes.anomaly;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.job.AnomalyJob;
import org.lsar.core.job.Result;
import org.lsar.core.table.Output;
import org.lsar.knime.nodes.shared.execute.Inputs;
import org.lsar.knime.nodes.shared.execute.JobNodeModel;
import org.lsar.knime.nodes.shared.execute.Plan;

/** Translates the settings of the Anomaly Detector into its job. */
final class AnomalyDetectorNodeModel extends JobNodeModel<AnomalyDetectorNodeParameters> {
  AnomalyDetectorNodeModel() {
    super(AnomalyDetectorNodeParameters.class, Output.EVENTS, Output.APPENDED, Output.SUMMARY);
  }

  @Override
  protected Plan plan(AnomalyDetectorNodeParameters settings, Inputs inputs) {
    AnomalyDetector detector =
        AnomalyDetector.withDefaults()
            .withPastOnly(settings.pastOnly)
            .withFalseEvents(settings.falseEvents);
    return settings.plan(new AnomalyJob(detector, settings.latestRows), inputs);
  }

  @Override
  protected Map<String, Integer> variables(@Nullable Result result) {
    return Map.of("latestAlarms", result == null ? 0 : AnomalyJob.latestAlarms(result));
  }
}
