package org.lsar.knime.tests;

import java.io.File;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;

/** A node that delivers the table that a test hands it. */
@SuppressWarnings({"deprecation", "removal"})
public final class SourceFactory extends NodeFactory<SourceFactory.Model> {
  /** It has no settings, so after a reload it holds its table only until it is reset. */
  public static final class Model extends NodeModel {
    private Rows rows = Rows.of(0);

    Model() {
      super(0, 1);
    }

    void deliver(Rows next) {
      rows = next;
    }

    @Override
    protected DataTableSpec[] configure(DataTableSpec[] inputs) {
      return new DataTableSpec[] {rows.columns().isEmpty() ? null : rows.spec()};
    }

    /** Lets go of the recipe, whose arrays would count against the heap under test. */
    @Override
    protected BufferedDataTable[] execute(BufferedDataTable[] inputs, ExecutionContext context) {
      BufferedDataContainer table = context.createDataContainer(rows.spec());
      for (int row = 0; row < rows.count(); row++) {
        table.addRowToTable(rows.row(row));
      }
      table.close();
      rows = Rows.of(0);
      return new BufferedDataTable[] {table.getTable()};
    }

    @Override
    protected void loadInternals(File folder, ExecutionMonitor monitor) {}

    @Override
    protected void saveInternals(File folder, ExecutionMonitor monitor) {}

    @Override
    protected void saveSettingsTo(NodeSettingsWO settings) {}

    @Override
    protected void validateSettings(NodeSettingsRO settings) {}

    @Override
    protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

    @Override
    protected void reset() {}
  }

  @Override
  public Model createNodeModel() {
    return new Model();
  }

  @Override
  protected NodeDescription createNodeDescription() {
    return new NoDescriptionProxy(SourceFactory.class);
  }

  @Override
  protected int getNrNodeViews() {
    return 0;
  }

  @Override
  public NodeView<Model> createNodeView(int index, Model model) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  protected boolean hasDialog() {
    return false;
  }

  @Override
  protected NodeDialogPane createNodeDialogPane() {
    throw new UnsupportedOperationException();
  }
}
