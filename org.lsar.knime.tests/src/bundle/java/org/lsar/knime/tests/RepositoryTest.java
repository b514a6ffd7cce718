package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;

import java.util.stream.Stream;
import org.junit.Test;
import org.knime.workbench.repository.RepositoryManager;
import org.knime.workbench.repository.model.Category;
import org.knime.workbench.repository.model.IRepositoryObject;

/** KNIME moves nodes out of a category that it does not let their vendor use. */
public class RepositoryTest {
  @Test
  public void allNodesAreInOneCommunityCategory() {
    Category community =
        (Category) RepositoryManager.INSTANCE.getRoot().getChildByID("community", false);
    Category ours = (Category) community.getChildByID("lsar", false);
    assertEquals(
        Stream.of(Kind.values()).map(Kind::factoryClass).sorted().toList(),
        Stream.of(ours.getChildren()).map(IRepositoryObject::getID).sorted().toList());
  }
}
