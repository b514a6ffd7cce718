package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The table of --events. */
public class EventsTest {
  private static final int DAYS = 120;
  private static final List<Integer> FAIRS = List.of(17, 40, 71, 95, DAYS + 1);
  private static final String FIT = "fit - --method auto --group store --horizon 3 ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** A fair adds 50 to the sales of the store a, and nothing to those of b. */
  private static String sales() {
    StringBuilder text = new StringBuilder("date,store,sales\n");
    SplittableRandom noise = new SplittableRandom(1);
    for (int day = 0; day < DAYS; day++) {
      double fair = FAIRS.contains(day) ? 50 : 0;
      text.append(Sheet.date(day) + ",a," + (100 + fair + noise.nextGaussian()) + "\n");
      text.append(Sheet.date(day) + ",b," + (100 + noise.nextGaussian()) + "\n");
    }
    return text.toString();
  }

  private static String fairs(String pattern, String rest) {
    return FAIRS.stream()
        .map(day -> Sheet.date(day, pattern) + rest + "\n")
        .collect(Collectors.joining());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.newFile().toPath(), text);
  }

  private Run fit(String events) throws IOException {
    return Run.piped(sales(), FIT + "--table forecast --events @", file(events));
  }

  @Test
  public void anEventIsLearntInAnySpelling() throws IOException {
    for (String events :
        List.of(
            "date,name\n" + fairs("yyyy-MM-dd", ",Fair"),
            fairs("yyyy-MM-dd", ",Fair"),
            "Datum;Anlass;Store\n" + fairs("dd.MM.yyyy", ";Messe;a"),
            "day,event,store\n" + fairs("M/d/yyyy", ",Fair,") + "1/3/2021,,\n")) {
      Run run = fit(events);
      assertArrayEquals(
          events, new double[] {100, 150, 100, 100, 100, 100}, run.column("Forecast"), 5);
      assertEquals("", run.err());
    }
  }

  @Test
  public void aSavedModelKeepsItsDatesAndTakesFurtherOnes() throws IOException {
    Path model = folder.getRoot().toPath().resolve("model.json");
    Path events = file("date,name\n" + fairs("yyyy-MM-dd", ",Fair"));
    Run.piped(sales(), FIT + "--events @ --save @", events, model).text();
    String forecast = "forecast @ --horizon 5 --table forecast ";
    assertEquals(150, Run.of(forecast, model).column("Forecast")[1], 5);
    Path longer =
        file("name,end,start\nFair," + Sheet.date(DAYS + 3) + "," + Sheet.date(DAYS + 1) + "\n");
    assertArrayEquals(
        new double[] {100, 150, 150, 150, 100, 100, 100, 100, 100, 100},
        Run.of(forecast + "--events @", model, longer).column("Forecast"),
        5);
  }

  @Test
  public void aBacktestShowsWhatTheEventsGain() throws IOException {
    String test = "backtest - --method auto --group store --horizon 30 --origins 1 --json ";
    Path events = file("date,name\n" + fairs("yyyy-MM-dd", ",Fair"));
    assertEquals(1, Run.piped(sales(), test + "--events @", events).number("rmse"), 0.5);
    assertTrue(Run.piped(sales(), test).number("rmse") > 5);
    Run.piped(sales(), test + "--time none --column sales --events @", events)
        .refuses("the rows have none");
  }

  @Test
  public void whatHasNoEffectIsAWarning() throws IOException {
    String known = "date,name,store\n" + fairs("yyyy-MM-dd", ",Fair,a");
    fit(known + "2021-02-01,Fair,c\n2021-02-01,Fair,A\n").warns("matches \"c\" or 1 other key");
    fit(known.replace("store", "shop")).warns("\"shop\" was not used");
    fit(known + Sheet.date(DAYS) + ",Strike,\n").warns("Strike");
    fit("date,name\n2021-02-01,\n").warns("no row with a name");
  }

  @Test
  public void faultsAreNamed() throws IOException {
    String known = "date,name\n" + fairs("yyyy-MM-dd", ",Fair");
    fit(known + "2021-02-30,Fair\n").refuses("line 7", "\"2021-02-30\", which is no date");
    fit(known + ",Fair\n").refuses("line 7", "no date for \"Fair\"");
    fit("date,name\nsoon,Fair\n").refuses("events", "date");
    fit("date\n2021-02-01\n").refuses("no column of names");
    fit("week,name\n7,Fair\n").refuses("no column of dates");
    fit("date,a,b\n2021-02-01,x,y\n").refuses("Call that one \"event\"");
    fit("date,name\n01/02/2021,Fair\n").refuses("day or the month");
    fit("start,end,name\n2021-02-02,2021-02-01,Fair\n").refuses("runs from 2021-02-02");
    Path events = file(known);
    Run.piped(sales(), "fit - --group store --events @", events).refuses("--method auto");
    Run.piped(sales(), FIT + "--events @ --output @", events, events).refuses("overwrite");
  }
}
