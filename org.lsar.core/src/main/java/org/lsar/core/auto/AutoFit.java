package org.lsar.core.auto;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lsar.core.auto.finding.Finding;
import org.lsar.core.auto.finding.Sentences;
import org.lsar.core.auto.finding.Wording;
import org.lsar.core.auto.pipeline.Pipeline;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Fitted;
import org.lsar.core.model.Forecaster;

/** The result of {@link AutoForecast}. Immutable. */
public final class AutoFit implements Fitted {
  private final Forecaster model;
  private final List<Double> periods;
  private final List<String> members;
  private final List<Finding> findings;
  private final String summary;
  private final int horizon;
  private final Optional<HeldBack> heldBack;
  private final Estimate.Counts counts;
  private final List<String> warnings;

  AutoFit(
      Pipeline fit,
      Wording words,
      int horizon,
      Optional<HeldBack> heldBack,
      Estimate.Counts counts,
      List<Finding> aboutOptions) {
    model = fit.model();
    periods = fit.periods();
    members = fit.members();
    findings = Stream.concat(fit.findings().stream(), aboutOptions.stream()).toList();
    this.horizon = horizon;
    this.heldBack = heldBack;
    this.counts = counts;
    Finding test =
        heldBack
            .flatMap(check -> check.finding(words))
            .orElse(Finding.of(Finding.Kind.UNTESTED, 0));
    Sentences sentences =
        new Sentences(Stream.concat(findings.stream(), Stream.of(test)).toList(), words);
    summary = String.join(" ", sentences.all());
    warnings = sentences.warnings();
  }

  /** What was found and chosen, and how it did on the held-back rows, in plain words. */
  public String summary() {
    return summary;
  }

  /** The periods that the model follows, in rows and ascending; none if it has no season. */
  public List<Double> periods() {
    return periods;
  }

  /** The names of the models that are averaged. */
  public List<String> members() {
    return members;
  }

  /** The number of values that the fit left out, such as spikes and the zeros of a stock-out. */
  public long leftOut() {
    return (long)
        findings.stream().filter(each -> each.kind().leavesOut()).mapToDouble(Finding::size).sum();
  }

  /** Whether the row with this index lies in a stretch that the fit left out. */
  public boolean isLeftOut(long row) {
    return findings.stream()
        .anyMatch(each -> each.kind().leavesOut() && each.from() <= row && row < each.to());
  }

  /** The horizon that was given, or else the {@link AutoForecast#defaultHorizon default}. */
  public int horizon() {
    return horizon;
  }

  /** The test on the last rows; empty if the series is too short for one. */
  public Optional<HeldBack> heldBack() {
    return heldBack;
  }

  @Override
  public Forecaster forecaster() {
    return model;
  }

  @Override
  public Estimate.Counts counts() {
    return counts;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
