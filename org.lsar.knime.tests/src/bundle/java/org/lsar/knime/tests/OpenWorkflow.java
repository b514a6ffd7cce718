package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.knime.core.node.NodeLogger.LEVEL;
import org.knime.core.node.NodeLoggerConfig;

/** Gives each test an empty workflow, and fails it if KNIME finds fault with a node's code. */
public abstract class OpenWorkflow {
  private final StringWriter log = new StringWriter();
  Workflow workflow;

  @Before
  public final void createWorkflow() throws IOException {
    NodeLoggerConfig.addKNIMEConsoleWriter(log, LEVEL.WARN, LEVEL.FATAL);
    workflow = Workflow.create();
  }

  @After
  public final void closeWorkflow() {
    workflow.close();
    NodeLoggerConfig.removeWriter(log);
    assertEquals(
        List.of(), log.toString().lines().filter(line -> line.contains("CODING")).toList());
  }
}
