package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Regressors whose cells are words. */
public class TextRegressorsTest {
  private static final String HEAD = "date,sales,promo\n";
  private static final String AUTO = "fit - --column sales --regressors promo --method auto ";
  private static final int DAYS = 120;
  private static final List<String> KINDS = List.of("none", "flyer", "tv");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static int kind(int day) {
    return day >= DAYS ? day % 3 : new SplittableRandom(day).nextInt(3);
  }

  /** Each kind of promotion sells 40 more than the one before. */
  private static double[] truth(int from, int to) {
    return IntStream.range(from, to).mapToDouble(day -> 100 + 40 * kind(day)).toArray();
  }

  private static String rows(int from, int to, int known, IntFunction<Object> promo) {
    return IntStream.range(from, to)
        .mapToObj(
            day -> {
              double sales = truth(day, day + 1)[0] + new SplittableRandom(-day).nextGaussian();
              return Sheet.date(day) + "," + (day < known ? sales : "") + "," + promo.apply(day);
            })
        .collect(Collectors.joining("\n", HEAD, "\n"));
  }

  private static String rows(int from, int to, int known) {
    return rows(from, to, known, day -> KINDS.get(kind(day)));
  }

  private static Run fit(IntFunction<Object> promo) {
    return Run.piped(rows(0, DAYS + 3, DAYS, promo), AUTO + "--json");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.newFile().toPath(), text);
  }

  @Test
  public void yesAndTrueAreOneForEveryLearner() {
    for (String method : List.of("auto", "sarima --order 1 --ma-order 0")) {
      List<String> results =
          List.of("1 0", "yes no", "TRUE False").stream()
              .map(words -> rows(0, DAYS + 3, DAYS, day -> words.split(" ")[kind(day) / 2]))
              .map(table -> Run.piped(table, AUTO.replace("auto", method) + "--json").text())
              .distinct()
              .toList();
      assertEquals(1, results.size());
    }
  }

  @Test
  public void categoriesServeEveryUseOfAModel() throws IOException {
    Path model = folder.getRoot().toPath().resolve("model.json");
    Run whole = Run.piped(rows(0, DAYS + 3, DAYS), AUTO + "--json --save @", model);
    double[] expected = whole.forecast("mean");
    assertArrayEquals(truth(DAYS, DAYS + 3), expected, 4);
    assertEquals("", whole.err());
    assertArrayEquals(expected, Run.of("forecast @ --json", model).forecast("mean"), 0);

    Path future = file(rows(DAYS, DAYS + 3, 0));
    Run apart = Run.piped(rows(0, DAYS, DAYS), AUTO + "--json --future @ --save @", future, model);
    assertArrayEquals(expected, apart.forecast("mean"), 1e-9);
    assertArrayEquals(
        expected, Run.of("forecast @ --future @ --json", model, future).forecast("mean"), 1e-9);
    assertArrayEquals(
        expected, Run.of("forecast @ @ --json", model, future).forecast("mean"), 1e-9);

    Path later = file(rows(DAYS, DAYS + 30, DAYS + 27));
    assertArrayEquals(
        truth(DAYS, DAYS + 30),
        Run.of("predict @ @ --json", model, later).numbers("prediction"),
        4);
    assertEquals(1, Run.of("diagnose @ @ --json", model, later).number("rmse"), 0.6);
    assertArrayEquals(
        truth(DAYS + 27, DAYS + 30),
        Run.of("forecast @ @ --json", model, later).forecast("mean"),
        4);
    String backtest = AUTO.replace("fit", "backtest") + "--horizon 7 --origins 2 --json";
    assertEquals(1, Run.piped(rows(0, DAYS, DAYS), backtest).number("rmse"), 0.6);

    // On its own, this table would hold nothing but missing numbers.
    Path quiet = file(rows(DAYS, DAYS + 2, 0, day -> "none"));
    Run calm = Run.of("forecast @ --future @ --json", model, quiet);
    assertArrayEquals(new double[] {100, 100}, calm.forecast("mean"), 4);
    assertEquals("", calm.err());
  }

  @Test
  public void aNewCategoryIsNamedWhereverItStands() throws IOException {
    Path model = folder.getRoot().toPath().resolve("model.json");
    String table = rows(0, DAYS + 2, DAYS, day -> day > DAYS ? "radio" : KINDS.get(kind(day)));
    Run.piped(table, AUTO + "--save @", model).warns("\"radio\" in \"promo\"");
    Run.of("forecast @", model).warns("\"radio\" in \"promo\"");
    Run.of("forecast @ --future @", model, file(rows(DAYS, DAYS + 2, 0, day -> "web")))
        .warns("\"web\" in \"promo\"");
  }

  @Test
  public void categoriesMayStartAfterTheFirstRowsAndLookLikeNumbers() {
    String table =
        IntStream.range(0, 803)
            .mapToObj(
                day -> {
                  boolean on = day > 600 && day % 9 == 0;
                  double sales = (on ? 150 : 100) + new SplittableRandom(day).nextGaussian();
                  return Sheet.date(day) + ",x," + (day < 800 ? sales : "") + (on ? ",a" : ",0");
                })
            .collect(Collectors.joining("\n", "date,store,sales,promo\n", "\n"));
    Run run = Run.piped(table, AUTO + "--group store --table forecast").warns("\"a\" beside \"0\"");
    assertArrayEquals(new double[] {100, 150, 100}, run.column("Forecast"), 4);
  }

  @Test
  public void otherLearnersRefuseCategories() {
    for (String command : List.of("fit", "backtest")) {
      Run.piped(rows(0, DAYS, DAYS), command + " - --regressors promo --method sarima --horizon 1")
          .refuses("\"promo\" holds categories", "--method auto", "1 and 0");
    }
  }

  @Test
  public void slipsAndFreeTextDoNotPassInSilence() {
    fit(day -> day == 50 ? "oops" : kind(day)).refuses("Line 52", "\"oops\"", "--na");
    fit(day -> day == 50 ? "yse" : kind(day) > 0 ? "yes" : "no").warns("\"yse\" beside");
    fit(day -> kind(day) + " kg").warns("without the unit");
    fit(day -> day == 50 ? "TV" : KINDS.get(kind(day))).warns("\"TV\"", "kept apart");
    assertTrue(fit(day -> "note " + day).err().contains("too many to learn from"));
    Run.piped(rows(0, 3000, 2990, day -> "note " + day), AUTO)
        .refuses("more than 200 different texts");
  }
}
