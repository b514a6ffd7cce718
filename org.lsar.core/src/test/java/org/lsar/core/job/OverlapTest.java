package org.lsar.core.job;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.lsar.core.Monitor;
import org.lsar.core.store.GroupModel;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSet;
import org.lsar.core.store.SeriesEnd;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.Output;
import org.lsar.core.testing.Shop;

/** A history that overlaps a model's own gives the forecast of the two joined. */
public class OverlapTest {
  private static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);
  private static final int FITTED = 400;
  private static final int END = 403;
  private static final double[] SALES = Shop.noisy(END, Shop::week);
  private static final double[] OTHER = Shop.noisy(END + 1, Shop::week);

  private static final List<Method> METHODS =
      List.of(Method.AR, Method.ARMA, Method.AMAR, Method.AMVAR, Method.SARIMA, Method.AUTO);

  private static Input rows(Method method, double[] values, int from, int to) {
    double[] own = Arrays.copyOfRange(values, from, to);
    if (method != Method.AMVAR) {
      return Hosts.dated(MONDAY.plusDays(from)::plusDays, own);
    }
    InputSpec spec = Hosts.DATED.withValues(List.of("y", "z"));
    double[] other = Arrays.copyOfRange(OTHER, from, to);
    return Hosts.input(spec, row -> null, MONDAY.plusDays(from)::plusDays, own, other);
  }

  private static ModelSet fit(Method method, Input input) {
    return FittingJob.of(Recipe.of(method)).run(input, Monitor.NONE).models();
  }

  private static Result after(ModelSet models, Input history) {
    return new ForecastJob(7, 0.95).run(models, history, Monitor.NONE);
  }

  private static double[] means(Result result) {
    return Hosts.numbers(result, Output.FORECAST, "Forecast");
  }

  private static boolean revises(Result result) {
    return result.warnings().toString().contains("revises");
  }

  @Test
  public void everyKindOfModelJoinsAnOverlap() {
    double[] revised = SALES.clone();
    revised[FITTED - 1] += 9;
    for (Method method : METHODS) {
      ModelSet models = fit(method, rows(method, SALES, 0, FITTED));
      Result following = after(models, rows(method, SALES, FITTED, END));
      for (int shared : new int[] {1, 4, 30}) {
        Result result = after(models, rows(method, SALES, FITTED - shared, END));
        assertArrayEquals(method + " " + shared, means(following), means(result), 1e-9);
        assertEquals(
            Hosts.cells(following, Output.FORECAST, "day"),
            Hosts.cells(result, Output.FORECAST, "day"));
        assertEquals(following.warnings(), result.warnings());
      }
      assertArrayEquals(
          means(Hosts.forecast(models, 7)),
          means(after(models, rows(method, SALES, FITTED - 2, FITTED))),
          1e-9);

      Result result = after(models, rows(method, revised, FITTED - 2, END));
      double[] whole = means(after(models, rows(method, revised, 0, END)));
      assertArrayEquals(method.label(), whole, means(result), 1e-6);
      assertTrue(method.label(), revises(result));
    }
  }

  @Test
  public void rowsWithoutTimesAreRecognisedByTheirValues() {
    ModelSet models = fit(Method.AUTO, Hosts.input(Arrays.copyOf(SALES, FITTED)));
    assertArrayEquals(
        means(after(models, Hosts.input(SALES))),
        means(after(models, Hosts.input(Arrays.copyOfRange(SALES, FITTED - 9, END)))),
        1e-6);
  }

  @Test
  public void anotherSeriesAtTheSameTimesIsNotJoined() {
    ModelSet models = fit(Method.AUTO, rows(Method.AUTO, SALES, 0, FITTED));
    double[] larger = Arrays.stream(OTHER).map(value -> value + 50).toArray();
    Result result = after(models, rows(Method.AUTO, larger, FITTED - 30, END));
    assertFalse(revises(result));
    assertEquals(Shop.week(END) + 50, means(result)[0], 12);
  }

  @Test
  public void rowsThatAModelCannotCompareGetAWarning() {
    ModelSet models = fit(Method.SARIMA, rows(Method.SARIMA, SALES, 0, FITTED));
    GroupModel model = models.models().get(0);
    SeriesEnd.Clock clock = model.end().clock();
    SeriesEnd few =
        new SeriesEnd(
            FITTED,
            new double[][] {Arrays.copyOfRange(SALES, FITTED - 8, FITTED)},
            new SeriesEnd.Clock(clock.last(), clock.spacing(), new double[0]));
    ModelSet undrawn =
        new ModelSet(
            models.spec(), List.of(new GroupModel(model.model(), few, model.key())), List.of());
    Result result = after(undrawn, rows(Method.SARIMA, SALES, FITTED - 30, END));
    assertTrue(result.warnings().toString().contains("only the last 8"));
    assertArrayEquals(
        means(after(models, rows(Method.SARIMA, SALES, 0, END))), means(result), 1e-6);
  }
}
