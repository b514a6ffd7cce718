package org.lsar.knime.nodes.port;

import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.lsar.core.BadInputException;
import org.lsar.core.store.ModelSet;

/** The fitted models of all groups, on their way from a learner to the nodes that apply them. */
public abstract class ModelPortObject implements PortObject {
  private static final String ENTRY = "model.json";

  private final ModelSet models;

  ModelPortObject(ModelSet models) {
    this.models = models;
  }

  /** The object of the port type that carries such models. */
  public static ModelPortObject of(ModelSet models) {
    return ModelPortObjectSpec.of(models.spec()).with(models);
  }

  public final ModelSet models() {
    return models;
  }

  @Override
  public final String getSummary() {
    return models.summary();
  }

  @Override
  public final PortObjectSpec getSpec() {
    return ModelPortObjectSpec.of(models.spec());
  }

  /** KNIME's public API offers only this older kind of port view. */
  @Override
  public final JComponent[] getViews() {
    StringBuilder lines = new StringBuilder(models.summary()).append('\n');
    Map<String, String> options = models.spec().options();
    if (options != null) {
      options.forEach(
          (option, value) -> lines.append('\n').append(option).append(' ').append(value));
    }
    JTextArea text = new JTextArea(lines.toString());
    text.setEditable(false);
    text.setName("Model");
    return new JComponent[] {text};
  }

  /** Stores the models as one zip entry, in the format of the command line's model files. */
  abstract static class ModelSerializer<T extends ModelPortObject> extends PortObjectSerializer<T> {
    private final Function<ModelSet, T> wrapper;

    ModelSerializer(Function<ModelSet, T> wrapper) {
      this.wrapper = wrapper;
    }

    @Override
    public final void savePortObject(
        T object, PortObjectZipOutputStream out, ExecutionMonitor monitor) throws IOException {
      out.putNextEntry(new ZipEntry(ENTRY));
      object.models().write(out);
      out.closeEntry();
    }

    @Override
    public final T loadPortObject(
        PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
        throws IOException {
      ZipEntry entry = in.getNextEntry();
      if (entry == null || !entry.getName().equals(ENTRY)) {
        throw new IOException(
            "The saved model is damaged: it lacks " + ENTRY + ". Execute the learner again.");
      }
      try {
        return wrapper.apply(ModelSet.read(in));
      } catch (BadInputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
