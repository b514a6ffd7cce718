package org.lsar.core.store;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;

/**
 * What is known about a set of models before they are fitted.
 *
 * @param method the learner
 * @param input the columns that it read; for a regression the features and then the target
 * @param options the learner's settings as text by their names, if they are known
 */
public record ModelSpec(Method method, InputSpec input, @Nullable Map<String, String> options) {
  /** Copies the options, in the order of their names. */
  public ModelSpec {
    options = options == null ? null : Collections.unmodifiableMap(new TreeMap<>(options));
  }

  /** The spec of models whose learner's settings are unknown. */
  public ModelSpec(Method method, InputSpec input) {
    this(method, input, null);
  }

  /** What the models predict. */
  public ModelKind kind() {
    return method.kind();
  }

  /** The columns that a table of new data must have, which for a regression omit the target. */
  public InputSpec newData() {
    List<String> values = input.values();
    return kind() == ModelKind.REGRESSION
        ? input.withValues(values.subList(0, values.size() - 1))
        : input;
  }

  /** Whether each of several columns of values has models of its own. */
  public boolean isByColumn() {
    return kind() == ModelKind.SERIES && input.values().size() > 1;
  }

  /** Whether a key has a value for each group column, and names a column if due. */
  boolean suits(GroupKey key) {
    String column = key.column();
    return key.values().size() == input.groups().size()
        && (column == null ? !isByColumn() : isByColumn() && input.values().contains(column));
  }

  /** The text that {@link #fromJson} reads. It is the head of a model file. */
  public String toJson() {
    StringWriter text = new StringWriter();
    try {
      JsonOut out = new JsonOut(text);
      out.object(() -> ModelWriter.head(out, this, ModelWriter.version(this)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Reads the text of {@link #toJson}. */
  public static ModelSpec fromJson(String json) {
    return ModelReader.readSpec(json);
  }
}
