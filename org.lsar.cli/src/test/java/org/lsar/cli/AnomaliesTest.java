package org.lsar.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.Test;

/** The command {@code anomalies}. */
public class AnomaliesTest {
  private static final int DAYS = 500;

  /** Daily values with a spike in the data row 401. */
  private static List<String> lines(String suffix, double spike) {
    Random random = new Random(1);
    LocalDate start = LocalDate.of(2024, 1, 1);
    return start
        .datesUntil(start.plusDays(DAYS))
        .map(
            day -> {
              double jump = day.equals(start.plusDays(400)) ? spike : 0;
              return day + "," + (100 + random.nextGaussian() + jump) + suffix + "\n";
            })
        .toList();
  }

  private static String file(int days) {
    return lines("", 40).stream().limit(days).collect(Collectors.joining("", "day,sales\n", ""));
  }

  private static JsonObject strongest(JsonObject result) {
    return result.getAsJsonArray("events").get(0).getAsJsonObject();
  }

  @Test
  public void jsonHasAScoreForEachRowAndTheEvents() {
    Run run = Run.piped(file(DAYS), "anomalies - --json");
    JsonObject event = strongest(run.json());
    assertEquals("spike", event.get("kind").getAsString());
    assertEquals(401, event.get("peak_row").getAsInt());
    assertEquals("2025-02-04", event.get("peak").getAsString());
    assertEquals(401, event.get("first_row").getAsInt(), 2);
    assertEquals(401, event.get("last_row").getAsInt(), 2);
    assertTrue(event.get("severity").getAsDouble() > 0);
    assertEquals(DAYS, run.numbers("score").length);
    assertArrayEquals(
        Run.piped(file(DAYS), "anomalies - --table rows").column("Anomaly score"),
        run.numbers("score"),
        0);
    assertTrue(Run.piped(file(DAYS), "anomalies -").text().matches("(?s).*spike.*2025-02-04.*"));
  }

  @Test
  public void anAlarmStaysWhenRowsAreAddedAndStopsBeingTheLatest() {
    for (int days : new int[] {401, DAYS}) {
      Run run = Run.piped(file(days), "anomalies - --past-only --json");
      assertEquals(401, strongest(run.json()).get("first_row").getAsInt());
      assertEquals(days == 401 ? 1 : 0, run.number("latest_alarms"), 0);
    }
    Run wide = Run.piped(file(DAYS), "anomalies - --past-only --latest-rows 100 --json");
    assertTrue(strongest(wide.json()).get("latest").getAsBoolean());
  }

  @Test
  public void groupsAreRankedTogetherAndOneThatFailsStopsNoOther() {
    String file =
        "day,sales,store\n2024-01-01,5,new\n"
            + String.join("", lines(",north", 15))
            + String.join("", lines(",south", 90));
    JsonObject result =
        Run.piped(file, "anomalies - --group store --json").warns("1 of 3 groups").json();
    assertEquals("south", strongest(result).get("store").getAsString());
    assertEquals(1 + DAYS + 401, strongest(result).get("peak_row").getAsInt());
    assertEquals(1 + 2 * DAYS, result.getAsJsonArray("score").size());
    assertTrue(result.getAsJsonArray("groups").get(0).getAsJsonObject().has("error"));
    JsonObject north = result.getAsJsonArray("groups").get(1).getAsJsonObject();
    assertEquals(1 + 401, strongest(north).get("peak_row").getAsInt());
  }

  @Test
  public void moreFalseEventsShowWeakerOnes() {
    String command = "anomalies - --table events --false-events ";
    assertTrue(
        Run.piped(file(DAYS), command + 20).lines().size()
            > Run.piped(file(DAYS), command + 0.001).lines().size());
  }

  @Test
  public void badOptionsAreRefused() {
    Run.piped(file(DAYS), "anomalies - --false-events 0").refuses("false events");
    Run.piped(file(DAYS), "anomalies - --latest-rows 0").refuses("latest rows");
    Run.piped(file(DAYS) + "2025-05-15,\n", "anomalies - --missing fail").refuses("line 502");
    Run.piped(file(DAYS), "anomalies - --missing drop").warns("passed over");
  }
}
