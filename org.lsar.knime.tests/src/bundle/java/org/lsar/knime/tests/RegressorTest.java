package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Models with regressors get their future in any of three ways, and pass through every node. */
@RunWith(Parameterized.class)
public class RegressorTest extends OpenWorkflow {
  private static final int PAST = 200;
  private static final int AHEAD = 10;
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final double[] NOISE = Rows.autoregression(2 * PAST, 1);

  /** Two shops on each day. Their sales are unknown for the last days. */
  private static final Rows ALL =
      Rows.of(2 * (PAST + AHEAD))
          .withDays("day", row -> START.plusDays(row / 2))
          .withTexts("shop", row -> row % 2 == 0 ? "A" : "B")
          .withNumbers("offer", row -> offer(row / 2))
          .withNumbers("sales", row -> row < 2 * PAST ? truth(row) + NOISE[row] : Double.NaN);

  private final Kind kind;

  public RegressorTest(Object kind) {
    this.kind = (Kind) kind;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[] kinds() {
    return new Object[] {Kind.AUTO, Kind.SARIMA};
  }

  private static int offer(int day) {
    return new SplittableRandom(day).nextInt(2);
  }

  private static double truth(int row) {
    return 100 + 50 * (row % 2) + 30 * offer(row / 2);
  }

  @Test
  public void trailingRowsAndASecondTableGiveTheSameForecast() throws Exception {
    Table expected = forecast(learner(ALL));
    for (int step = 0; step < AHEAD; step++) {
      assertEquals(
          truth(2 * (PAST + step) + 1), expected.where("shop", "B").numbers("Forecast")[step], 4);
    }
    Node learner =
        learner(
            kind == Kind.AUTO
                ? ALL.part(0, 2 * PAST + 2, "day", "shop", "offer", "sales")
                : past());
    Rows forAllShops =
        Rows.of(AHEAD)
            .withTexts("day", row -> START.plusDays(PAST + row).toString())
            .withNumbers("offer", row -> offer(PAST + row));
    for (Rows future :
        List.of(
            future("day", "shop", "offer"), future("day", "shop", "offer", "sales"), forAllShops)) {
      Node.Output table = workflow.source(future);
      assertEquals(
          expected, workflow.add(Kind.FORECASTER, kind.model(learner), table).execute().table(0));
      if (kind == Kind.AUTO) {
        assertEquals(expected, learner(past()).connect(1, table).execute().table(0));
      }
    }
  }

  @Test
  public void anAbsentFutureIsNamedWithItsTime() throws Exception {
    Node forecaster =
        workflow.add(Kind.FORECASTER, kind.model(learner(ALL))).set("horizon", AHEAD + 1);
    forecaster.assertRefuses("\"offer\"", START.plusDays(PAST + AHEAD).toString());
    forecaster
        .connect(1, workflow.source(future("day", "shop")))
        .assertRefuses("no column \"offer\"");
    forecaster
        .set("horizon", 1)
        .connect(1, workflow.source(future("day").withNumbers("offer", row -> row % 2)))
        .assertRefuses("twice");
  }

  @Test
  public void theOtherNodesUseTheRegressors() throws Exception {
    Node.Output data = workflow.source(past());
    Node.Output model = kind.model(learner(ALL));
    for (Kind user : List.of(Kind.DIAGNOSTICS, Kind.BACKTEST)) {
      assertTrue(workflow.add(user, model, data).execute().table(0).numbers("RMSE")[0] < 3);
    }
    assertEquals(
        0,
        workflow
            .add(Kind.PREDICTOR, model, data)
            .execute()
            .table(0)
            .numbers("Residual (sales)")[PAST],
        5);
    workflow
        .add(Kind.PREDICTOR, model, workflow.source(ALL.part(0, PAST, "day", "shop", "sales")))
        .assertRefuses("no column \"offer\"");
  }

  private static Rows past() {
    return ALL.part(0, 2 * PAST, "day", "shop", "offer", "sales");
  }

  private static Rows future(String... columns) {
    return ALL.part(2 * PAST, 2 * AHEAD, columns);
  }

  private Node learner(Rows rows) throws Exception {
    return workflow
        .add(kind, workflow.source(rows))
        .set("column", "sales", "regressors", new String[] {"offer"});
  }

  private Table forecast(Node learner) throws Exception {
    return workflow.add(Kind.FORECASTER, kind.model(learner)).execute().table(0);
  }
}
