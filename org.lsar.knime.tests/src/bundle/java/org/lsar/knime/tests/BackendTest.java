package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.Test;
import org.lsar.knime.harness.Backend;

/** The nodes' tables are stored by the backend that the run was asked to use. */
public class BackendTest extends OpenWorkflow {
  @Test
  public void aSavedTableIsAnArrowFileOnTheColumnarBackendOnly() throws Exception {
    workflow.add(Kind.SIMULATOR).set("rows", 100).execute();
    workflow.save();
    boolean arrow = false;
    try (Stream<Path> files = Files.walk(workflow.folder())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        arrow |= Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("ARROW1");
      }
    }
    assertEquals(Backend.chosen() == Backend.COLUMNAR, arrow);
  }
}
