package org.lsar.knime.tests;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** The command and exit codes of docs/reference/batch.md, each in a KNIME process of its own. */
public class BatchTest {
  private static final Path TEMPLATE = Templates.file("6-batch-forecast");

  @Test
  public void variablesChooseTheFilesTheColumnAndTheHorizon() throws Exception {
    Path input =
        Files.copy(Project.example("ecg_108k.csv"), Project.newFolder().resolve("my ecg.csv"));
    Path output = Project.newFolder().resolve("forecast.csv");
    String log = run(input, output, "").assertCode(0).output();
    JsonNode expected = Project.commandLine("fit", input.toString(), "--horizon=48");
    CommandLineTest.assertForecast(expected, Table.read(output));
    assertFalse(log, log.contains("Errors loading flow variables"));
  }

  @Test
  public void aWarningIsLoggedAndLeavesTheCodeAtZero() throws Exception {
    List<String> lines = Files.readAllLines(Project.example("sunspots_yearly.csv"));
    lines.set(100, "1799,");
    Path input = Files.write(Project.newFolder().resolve("gap.csv"), lines);
    Project.Exit exit =
        run(input, input.resolveSibling("forecast.csv"), "SUNACTIVITY").assertCode(0);
    assertTrue(
        exit.output(), exit.output().lines().anyMatch(line -> line.matches("WARN.*1 missing.*")));
  }

  @Test
  public void aNodeThatFailsGivesFourAndWritesNothing() throws Exception {
    Path output = Project.newFolder().resolve("forecast.csv");
    Project.Exit exit = run(Project.example("sunspots_yearly.csv"), output, "gone").assertCode(4);
    assertTrue(exit.output(), exit.output().contains("\"gone\""));
    assertFalse(Files.exists(output));
  }

  @Test
  public void anUnknownOptionGivesTwo() throws Exception {
    Project.batch(TEMPLATE, "-nosave", "-horizon=3").assertCode(2);
  }

  @Test
  public void aFileThatIsNoWorkflowGivesThree() throws Exception {
    Project.batch(Project.example("sunspots_yearly.csv"), "-nosave").assertCode(3);
  }

  private static Project.Exit run(Path input, Path output, String column) throws Exception {
    return Project.batch(
        TEMPLATE,
        "-nosave",
        "-workflow.variable=input," + input.toUri() + ",String",
        "-workflow.variable=output," + output.toUri() + ",String",
        "-workflow.variable=column," + column + ",String",
        "-workflow.variable=horizon,48,int");
  }
}
