package org.lsar.core.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.table.Column;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.Spelling;

/** Writes the format that docs/reference/model-file.md describes. */
final class ModelWriter {
  static final String FORMAT = "lsar-model";

  /** The newest version. A file gets the oldest that can express it. */
  static final int VERSION = 3;

  private ModelWriter() {}

  static void write(ModelSet set, OutputStream stream, Monitor monitor) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    JsonOut out = new JsonOut(text);
    out.object(
        () -> {
          head(out, set.spec(), set.version());
          out.array("models", () -> models(out, text, set, monitor));
          out.objects(
              "failures",
              set.failures(),
              failure -> {
                key(out, failure.key());
                out.put("reason", failure.reason());
              });
        });
    text.write('\n');
    text.flush();
    monitor.checkCancelled();
  }

  static void head(JsonOut out, ModelSpec spec, int version) throws IOException {
    out.put("format", FORMAT);
    out.put("version", version);
    out.put("method", spec.method());
    out.object("columns", () -> columns(out, spec.input()));
    Map<String, String> options = spec.options();
    if (options != null) {
      out.object(
          "options",
          () -> {
            for (Map.Entry<String, String> option : options.entrySet()) {
              out.put(option.getKey(), option.getValue());
            }
          });
    }
  }

  /** The oldest version that can express the method and the columns. */
  static int version(ModelSpec spec) {
    InputSpec input = spec.input();
    boolean plain =
        !spec.method().hasOwnModels()
            && input.regressors().isEmpty()
            && input.groups().size() <= 1
            && !spec.isByColumn()
            && !hasDetails(input.timeColumn());
    TimeColumn time = input.timeColumn();
    if (time != null && time.spelling() != null) {
      return 3;
    }
    return plain ? 1 : input.categories().isEmpty() ? 2 : 3;
  }

  private static boolean hasDetails(@Nullable TimeColumn time) {
    return time != null && (time.found() || !time.sources().equals(List.of(time.column().name())));
  }

  private static void columns(JsonOut out, InputSpec input) throws IOException {
    out.put("values", input.values());
    if (!input.regressors().isEmpty()) {
      out.put("regressors", input.regressors());
    }
    if (!input.categories().isEmpty()) {
      out.put("categories", input.categories());
    }
    if (input.groups().size() == 1) {
      out.object("group", () -> column(out, input.groups().get(0)));
    } else if (input.groups().size() > 1) {
      out.objects("groups", input.groups(), group -> column(out, group));
    }
    TimeColumn time = input.timeColumn();
    if (time != null) {
      out.object(
          "time",
          () -> {
            column(out, time.column());
            if (hasDetails(time)) {
              out.put("sources", time.sources());
              out.put("found", time.found());
            }
            Spelling spelling = time.spelling();
            if (spelling != null) {
              out.put("examples", spelling.examples());
              out.put("order", spelling.order());
            }
          });
    }
  }

  private static void column(JsonOut out, Column column) throws IOException {
    out.put("name", column.name());
    out.put("type", column.type());
  }

  static void key(JsonOut out, GroupKey key) throws IOException {
    out.put("group", key.group());
    if (key.values().size() > 1) {
      out.objects(
          "key",
          key.values().stream().map(Optional::ofNullable).toList(),
          value -> out.put("value", value.orElse(null)));
    }
    if (key.column() != null) {
      out.put("column", key.column());
    }
  }

  private static void models(JsonOut out, Writer text, ModelSet set, Monitor monitor)
      throws IOException {
    List<GroupModel> models = set.models();
    for (int index = 0; index < models.size(); index++) {
      monitor.checkCancelled();
      String stored = index == 0 ? null : set.storedText(index);
      if (stored == null) {
        GroupModel model = models.get(index);
        out.object(() -> model.write(out));
      } else {
        // After the list's first entry, the JSON writer need not know of a further one.
        text.write((",\n" + stored).replace("\n", "\n    "));
      }
      monitor.progress((index + 1.0) / models.size());
    }
  }
}
