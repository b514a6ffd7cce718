package org.lsar.cli;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.Test;

/** Whatever happens to a file, the answer is a result or a message, never a stack trace. */
public class DamagedFilesTest {
  private static final List<String> SCRAPS =
      List.of(
          "", ",", ";", "\t", " ", "\n", "\r", "\"", "\n\n", "# ", "-", ".", "e", "9", "NA",
          "Total", "é", "\0", ":", "/", "T", "Q", "sep=", "%", "(", "1e999");
  private static final List<String> FILES =
      List.of(
          Sheet.rows(Sheet::value),
          Sheet.clean(),
          "Title\nDate;Time;site;load\n"
              + Sheet.rows(
                  i -> Sheet.date(11, "d/M/yy") + ";" + i % 24 + ":00;a;" + Sheet.withComma(i)),
          "t x\n" + Sheet.rows(i -> i + " " + Sheet.value(i)));
  private static final List<String> COMMANDS =
      List.of(
          "fit - --order 1 --horizon 1",
          "fit - --order 1 --horizon 1 --time 1 --json",
          "leverage - --order 1 --table rows",
          "pacf - --max-order 1 --group 1 --no-header",
          "regress - --target 1 --header");

  @Test
  public void noDamageCrashes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < Integer.getInteger("trials", 2000); trial++) {
      String whole = FILES.get(random.nextInt(FILES.size()));
      StringBuilder file =
          new StringBuilder(
              whole.lines().limit(1 + random.nextInt(22)).collect(Collectors.joining("\n")));
      for (int edit = random.nextInt(6); edit >= 0; edit--) {
        int at = random.nextInt(1 + Math.min(file.length(), random.nextBoolean() ? 40 : 9999));
        file.replace(at, at + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
      }
      String command = COMMANDS.get(random.nextInt(COMMANDS.size()));
      try {
        Run run = Run.piped(file.toString(), command);
        assertTrue(run.code() == 0 ? !run.out().isEmpty() : run.err().strip().endsWith("."));
      } catch (RuntimeException e) {
        throw new AssertionError(command + " on:\n" + file, e);
      }
    }
  }
}
