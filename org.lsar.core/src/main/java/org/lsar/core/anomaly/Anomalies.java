package org.lsar.core.anomaly;

import java.util.List;
import org.lsar.core.series.Values;

/**
 * The result of an {@link AnomalyDetector}. Each column has a value for each row of the series. A
 * row is flagged if it lies in an event.
 *
 * @param events the strongest first; they do not overlap
 * @param scores higher where a row is more unusual; NaN where it is missing
 * @param expected what the row would be without any event
 * @param cleaned the series, with the expected values in the events that pass
 */
public record Anomalies(
    List<Anomaly> events, Values scores, Values expected, Values cleaned, List<String> warnings) {}
