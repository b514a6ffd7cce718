package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.config.base.AbstractConfigEntry;

/** Workflows saved in each format version still open, show their results and run. */
@RunWith(Parameterized.class)
public class FixtureTest {
  private final String name;
  private Workflow workflow;

  public FixtureTest(String name) {
    this.name = name;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[] names() {
    return new Object[] {"format-1", "format-2", "format-3"};
  }

  @Before
  public void open() throws Exception {
    workflow = Workflow.open(Fixture.FOLDER.resolve(name + ".knwf"));
  }

  @After
  public void close() {
    workflow.close();
  }

  @Test
  public void everyNodeOpensExecutedWithItsDialogAndView() throws Exception {
    List<Kind> kinds =
        Stream.of(Kind.values()).filter(kind -> !workflow.nodes(kind).isEmpty()).toList();
    assertEquals(
        Map.of("format-1", 14, "format-2", 18, "format-3", 19).get(name).intValue(), kinds.size());
    for (Kind kind : kinds) {
      Node node = workflow.nodes(kind).get(0);
      assertTrue(kind.name(), node.isExecuted());
      assertFalse(kind.name(), node.tables().get(0).rows().isEmpty());
      assertFalse(kind.name(), node.viewData().isEmpty());
      assertFalse(kind.name(), kind.hasSettings() && node.dialogData().at("/data/model").isEmpty());
    }
  }

  /** A renamed key would load without complaint, and the node would run with its default. */
  @Test
  public void everyStoredSettingIsStillRead() throws Exception {
    for (Node node : workflow.nodes()) {
      Map<String, AbstractConfigEntry> read = node.settingsInUse();
      Settings.leaves(node.settings().getNodeSettings("model"))
          .forEach(
              (path, stored) ->
                  assertTrue(node.factoryClass() + " " + path, stored.isIdentical(read.get(path))));
    }
  }

  @Test
  public void storedModelsGiveTheStoredResults() throws Exception {
    for (Kind kind : Kind.values()) {
      for (Node node : kind.takesModel() ? workflow.nodes(kind) : List.<Node>of()) {
        Table stored = node.table(0);
        node.reset();
        boolean lackedError =
            name.equals("format-2")
                && node.input(0).node().factoryClass().equals(Kind.AUTO.factoryClass());
        // Release 1.0.0 scaled the MASE by other rows than its definition asks for.
        List<String> kept =
            stored.columns().stream()
                .filter(column -> !(name.equals("format-1") && column.equals("MASE")))
                // Release 1.1.0 left it missing for Auto Forecast's models.
                .filter(column -> !(lackedError && column.equals("Standard error")))
                .toList();
        List<String> columns = new ArrayList<>(stored.columns());
        if (kind == Kind.FORECASTER && !columns.contains("Median")) {
          columns.add("Median");
        }
        if (kind == Kind.BACKTEST && !columns.contains("WAPE")) {
          columns.addAll(List.of("WAPE", "Bias", "Quantile loss"));
          for (String rival : List.of("Naive ", "Seasonal naive ")) {
            Stream.of("WAPE", "bias", "quantile loss").map(rival::concat).forEach(columns::add);
          }
        }
        assertEquals(columns, node.execute().table(0).columns());
        withoutFlags(stored.only(kept)).assertSameAs(node.table(0).only(kept));
      }
    }
  }

  /** Messages in earlier releases named the command line's flags in parentheses. */
  private static Table withoutFlags(Table table) {
    return new Table(
        table.columns(),
        table.rows().stream()
            .map(row -> row.stream().map(FixtureTest::withoutFlags).toList())
            .toList());
  }

  private static DataCell withoutFlags(DataCell cell) {
    return cell instanceof StringCell text
        ? new StringCell(text.getStringValue().replaceAll(" \\(--[^)]*\\)", ""))
        : cell;
  }

  @Test
  public void theStoredLevelGivesTheStoredIntervals() throws Exception {
    Node learner = workflow.nodes(Kind.REGRESSION).get(0);
    Table stored = learner.table("Coefficients");
    learner.reset();
    stored.assertSameAs(learner.execute().table("Coefficients"));
  }

  @Test
  public void runningAgainGivesTheStoredColumnsOnTheSamePorts() throws Exception {
    List<List<String>> stored = columns();
    workflow.manager().resetAndConfigureAll();
    workflow.executeAll();
    List<List<String>> now = columns();
    assertEquals(stored.size(), now.size());
    for (int table = 0; table < stored.size(); table++) {
      // New columns go last.
      assertEquals(
          stored.get(table), now.get(table).stream().limit(stored.get(table).size()).toList());
    }
  }

  private List<List<String>> columns() {
    return workflow.nodes().stream()
        .flatMap(node -> node.specs().stream())
        .filter(DataTableSpec.class::isInstance)
        .map(DataTableSpec.class::cast)
        .map(
            spec ->
                spec.stream().map(column -> column.getName() + ": " + column.getType()).toList())
        .toList();
  }
}
