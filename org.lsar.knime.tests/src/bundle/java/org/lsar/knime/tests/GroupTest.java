package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.knime.core.data.def.IntCell;

/** A group among others gives what it gives alone, in the learner and in the nodes after it. */
@RunWith(Parameterized.class)
public class GroupTest extends OpenWorkflow {
  private static final int LENGTH = 600;
  private static final List<String> NAMES = List.of("north", "south", "<b>east</b>");

  private final Kind kind;

  public GroupTest(Object kind) {
    this.kind = (Kind) kind;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[] kinds() {
    return Kind.MODEL_LEARNERS.toArray();
  }

  @Test
  public void eachGroupUsesItsOwnModel() throws Exception {
    Node.Output all = workflow.source(interleaved(3 * LENGTH));
    Node learner = kind.addTo(all).set("groupColumn", "site");
    List<Table> together = uses(learner, all);
    assertEquals(NAMES, learner.table("Summary").texts("site").stream().distinct().toList());
    for (int group = 0; group < NAMES.size(); group++) {
      Node.Output one = workflow.source(alone(group));
      List<Table> separate = uses(kind.addTo(one), one);
      for (int use = 0; use < separate.size(); use++) {
        Table expected = separate.get(use);
        expected.assertSameAs(
            together.get(use).where("site", NAMES.get(group)).only(expected.columns()));
      }
    }
  }

  @Test
  public void aGroupThatFailsIsReportedAndStopsNoOther() throws Exception {
    double[] x = Rows.autoregression(LENGTH + 1, 1);
    Rows rows =
        Rows.of(x.length)
            .with("site", IntCell.TYPE, row -> new IntCell(row == 300 ? 99 : 1))
            .withNumbers("y", Rows.autoregression(x.length, 2))
            .withNumbers("x", x);
    Node learner = kind.addTo(workflow.source(rows)).set("groupColumn", "site").execute();
    assertTrue(learner.message(), learner.message().contains("99"));
    Table summary = learner.table("Summary");
    assertEquals(IntCell.TYPE, summary.cells("site").get(0).getType());
    assertTrue(summary.where("site", "1").cells("Error").get(0).isMissing());
    String error = summary.where("site", "99").texts("Error").get(0);
    assertTrue(error, error.contains("row"));

    Node forecaster = workflow.add(Kind.FORECASTER, learner.output(0)).execute();
    assertEquals(Set.of("1"), Set.copyOf(forecaster.table(0).texts("site")));
    assertTrue(forecaster.message(), forecaster.message().contains("99"));
  }

  private List<Table> uses(Node learner, Node.Output data) throws Exception {
    List<Table> tables = new ArrayList<>(List.of(learner.execute().table(1)));
    for (Kind user : Kind.MODEL_USERS) {
      tables.add(workflow.add(user, learner.output(0), data).execute().table(0));
    }
    return tables;
  }

  private static Rows interleaved(int count) {
    double[][] x = {series(0, 0), series(1, 0), series(2, 0)};
    double[][] y = {series(0, 1), series(1, 1), series(2, 1)};
    return Rows.of(count)
        .withTexts("site", row -> NAMES.get(row % 3))
        .withNumbers("y", row -> y[row % 3][row / 3])
        .withNumbers("x", row -> x[row % 3][row / 3]);
  }

  private static Rows alone(int group) {
    return Rows.of(LENGTH).withNumbers("y", series(group, 1)).withNumbers("x", series(group, 0));
  }

  private static double[] series(int group, int column) {
    return Arrays.stream(Rows.autoregression(LENGTH, 2L * group + column))
        .map(value -> value + 100 * group)
        .toArray();
  }
}
