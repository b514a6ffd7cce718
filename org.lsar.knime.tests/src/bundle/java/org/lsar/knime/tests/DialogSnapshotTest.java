package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** The browser tests in {@code dialogs} draw stored data, which must be what KNIME sends. */
public class DialogSnapshotTest extends OpenWorkflow {
  private static final String REMEDY =
      "Renew checks/dialogs/stored with -Dknime.run=DialogSnapshots.";

  @Test
  public void theStoredDialogsAreCurrent() throws Exception {
    Map<String, String> current = DialogSnapshots.take(workflow);
    assertEquals(REMEDY, List.copyOf(current.keySet()), DialogSnapshots.storedFiles());

    ObjectMapper json = new ObjectMapper();
    List<String> outdated = new ArrayList<>();
    for (String name : current.keySet()) {
      if (!json.readTree(current.get(name))
          .equals(json.readTree(DialogSnapshots.FOLDER.resolve(name).toFile()))) {
        outdated.add(name);
      }
    }
    assertEquals(REMEDY, List.of(), outdated);
  }
}
