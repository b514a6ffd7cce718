package org.lsar.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.knime.core.node.workflow.NodeMessage;

/** The core's warnings reach the node, stay with it when saved, and go when their cause goes. */
public class WarningTest extends OpenWorkflow {
  @Test
  public void interpolationIsAnnouncedByEveryNodeThatPreparesASeries() throws Exception {
    Node.Output gaps = workflow.source(withGaps(7));
    Node.Output clean = workflow.source(withGaps(0));
    List<Kind> kinds = new ArrayList<>(Kind.SERIES_LEARNERS);
    kinds.addAll(List.of(Kind.AUTOCORRELATION, Kind.LEVERAGE, Kind.AMVAR, Kind.FORECASTER));
    for (Kind kind : kinds) {
      Node node = kind.addTo(clean, gaps).execute();
      assertWarns(node, "7 missing");
      workflow.reload();
      assertWarns(node, "7 missing");
      assertEquals("", node.connect(kind.takesModel() ? 1 : 0, clean).execute().message());
    }
  }

  @Test
  public void manyGapsWarnUnlessThePolicyIsToFail() throws Exception {
    Node learner = Kind.AR.addTo(workflow.source(withGaps(90)));
    learner.execute().assertSays("90", "over 5%");
    learner.set("missing", "FAIL").assertRefuses("split");
    Table summary = learner.set("missing", "DROP").execute().table("Summary");
    assertArrayEquals(new double[] {910}, summary.numbers("Observations"), 0);
  }

  @Test
  public void theDriftAfterTwoDifferencesIsKeptOnlyOnRequest() throws Exception {
    double[] noise = Rows.autoregression(300, 1);
    Node learner =
        Kind.AR
            .addTo(workflow.source(Rows.of(300).withNumbers("x", row -> row * row + noise[row])))
            .set("differences", 2);
    assertEquals(0, learner.execute().table("Summary").numbers("Mean")[0], 0);
    assertEquals(2, learner.set("drift", true).execute().table("Summary").numbers("Mean")[0], 0.05);
    assertEquals(
        0, learner.set("removeMean", false).execute().table("Summary").numbers("Mean")[0], 0);
  }

  @Test
  public void aNewHistoryMayHaveAnotherPolicyThanTheTrainingData() throws Exception {
    Node.Output gaps = workflow.source(withGaps(90));
    Node forecaster = Kind.FORECASTER.addTo(workflow.source(withGaps(0)), gaps);
    forecaster.set("missing", "FAIL").assertRefuses("90");
    assertWarns(forecaster.set("missing", "INTERPOLATE").execute(), "90 missing");
    assertEquals(10, forecaster.data(0).size());
  }

  @Test
  public void constantSeriesIsForecastWithAWarning() throws Exception {
    Node.Output data = workflow.source(Rows.of(200).withNumbers("x", row -> 42));
    for (Kind kind : Kind.SERIES_LEARNERS) {
      Node learner = kind.addTo(data);
      Table forecast = workflow.add(Kind.FORECASTER, learner.output(0)).execute().table(0);
      assertWarns(learner, "constant");
      assertEquals(Set.of("42.0"), Set.copyOf(forecast.texts("Forecast")));
    }
  }

  @Test
  public void aGuessAmongSeveralColumnsIsAnnouncedAndThenKept() throws Exception {
    Node learner = workflow.add(Kind.AR, workflow.source(Samples.twoSeries(500)));
    assertWarns(learner, "\"y\"");
    List<Table> fit = learner.execute().tables();
    workflow.reload();
    workflow.deliver(learner.input(0).node(), Samples.twoSeries(500).withNumbers("z", row -> row));
    assertEquals(fit, learner.execute().tables());
  }

  private static Rows withGaps(int count) {
    double[] x = Rows.autoregression(1000, 1);
    for (int gap = 1; gap <= count; gap++) {
      x[10 * gap] = Double.NaN;
    }
    return Rows.of(x.length).withNumbers("y", Rows.autoregression(x.length, 2)).withNumbers("x", x);
  }

  private static void assertWarns(Node node, String words) {
    String message = node.container().getName() + ": " + node.message();
    assertEquals(
        message, NodeMessage.Type.WARNING, node.container().getNodeMessage().getMessageType());
    assertTrue(message, message.contains(words));
  }
}
