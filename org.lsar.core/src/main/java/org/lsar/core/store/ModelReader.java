package org.lsar.core.store;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.runtime.Limits;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.table.Column;
import org.lsar.core.table.ColumnType;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.InputSpec;
import org.lsar.core.table.TimeColumn;
import org.lsar.core.time.DateOrder;
import org.lsar.core.time.Spelling;

/** Reads a model file, a model at a time, and says what is wrong with one that it cannot read. */
final class ModelReader {
  /** Notes whether a reader asked for more bytes than there are. */
  private static final class Source extends FilterInputStream {
    private boolean exhausted;

    Source(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      exhausted |= count < 0;
      return count;
    }
  }

  private final String name;
  private final Source source;
  private final JsonReader json;
  private final JsonObject head = new JsonObject();

  /** The entries that come before the columns, which JSON allows and no writer does. */
  private final List<JsonElement> early = new ArrayList<>();

  private final long heapBytes;
  private ModelSet.@Nullable Builder models;
  private boolean opened;

  ModelReader(InputStream in, String name) {
    this(in, name, ModelSet.heapBytes());
  }

  /** The {@code name} is the subject of error messages. Models beyond so much heap go to a file. */
  ModelReader(InputStream in, String name, long heapBytes) {
    this.heapBytes = heapBytes;
    this.name = name;
    source = new Source(in);
    json = new JsonReader(new InputStreamReader(source, StandardCharsets.UTF_8.newDecoder()));
    json.setStrictness(Strictness.STRICT);
  }

  static ModelSpec readSpec(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      return new ModelReader(new ByteArrayInputStream(bytes), "The model's description")
          .read(ModelReader::spec);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ModelSet readSet() throws IOException {
    return read(
        fields -> {
          ModelSet.Builder all = builder();
          early.forEach(this::add);
          for (JsonFields failure : fields.objects("failures")) {
            all.add(new Failure(key(failure, all.spec()), failure.text("reason")));
          }
          return all.build();
        });
  }

  private ModelSet.Builder builder() {
    models = models == null ? new ModelSet.Builder(spec(new JsonFields("model", head))) : models;
    return models;
  }

  @CanIgnoreReturnValue
  private GroupModel add(JsonElement entry) {
    ModelSet.Builder all = builder();
    JsonFields fields = new JsonFields("models", entry);
    GroupModel model = GroupModel.read(key(fields, all.spec()), fields);
    boolean kept = (long) all.size() * ModelSet.BYTES_PER_SERIES < heapBytes;
    all.add(model, kept ? null : entry.toString().getBytes(StandardCharsets.UTF_8));
    return model;
  }

  private static GroupKey key(JsonFields entry, ModelSpec spec) {
    String group = entry.textOrNull("group");
    List<@Nullable String> values = new ArrayList<>(1);
    if (entry.has("key")) {
      entry.objects("key").forEach(each -> values.add(each.textOrNull("value")));
    } else if (!spec.input().groups().isEmpty()) {
      values.add(group);
    }
    GroupKey key =
        new GroupKey(
            Collections.unmodifiableList(values),
            entry.has("column") ? entry.text("column") : null);
    if (spec.suits(key)) {
      // A value that is not of its column's type must fail here, and not while a table is read.
      key.cells(spec.input().groups());
    }
    return key;
  }

  private <T> T read(Function<JsonFields, T> assemble) throws IOException {
    try {
      readMembers();
    } catch (EOFException | MalformedJsonException | CharacterCodingException e) {
      throw unreadable(e);
    } catch (JsonIOException e) {
      if (e.getCause() instanceof IOException cause
          && !(cause instanceof CharacterCodingException)) {
        throw cause;
      }
      throw unreadable(e);
    } catch (JsonParseException | IllegalStateException e) {
      throw unreadable(e);
    }
    if (!isOurs()) {
      throw foreign();
    }
    return interpret(
        () -> {
          JsonFields fields = new JsonFields("model", head);
          Limits.requireRange("version", fields.count("version"), 1, ModelWriter.VERSION);
          return assemble.apply(fields);
        });
  }

  private void readMembers() throws IOException {
    json.beginObject();
    opened = true;
    while (json.hasNext()) {
      String key = json.nextName();
      switch (key) {
        case "models" -> readModels();
        case "format", "version", "method", "columns", "options", "failures" ->
            head.add(key, nextValue());
        default -> json.skipValue();
      }
      refuseNewer();
    }
    json.endObject();
    if (isOurs() && json.peek() != JsonToken.END_DOCUMENT) {
      throw new MalformedJsonException("There is text after the end.");
    }
  }

  private JsonElement nextValue() throws IOException {
    // The parser takes a bare end of input for null, whereas peeking refuses it.
    json.peek();
    return JsonParser.parseReader(json);
  }

  private void readModels() throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      JsonElement entry = nextValue();
      if (head.has("method") && head.has("columns")) {
        interpret(() -> add(entry));
      } else {
        early.add(entry);
      }
    }
    json.endArray();
  }

  private boolean isOurs() {
    return new JsonPrimitive(ModelWriter.FORMAT).equals(head.get("format"));
  }

  private void refuseNewer() {
    if (isOurs()
        && head.get("version") instanceof JsonPrimitive version
        && version.isNumber()
        && version.getAsDouble() > ModelWriter.VERSION) {
      throw new BadInputException(
          Text.format(
              "%s was saved by a newer version of LSAR: its format is version %s, and this program"
                  + " reads up to version %d. Update LSAR, or fit the model again.",
              name, version, ModelWriter.VERSION));
    }
  }

  @CanIgnoreReturnValue
  private <T> T interpret(Supplier<T> step) {
    try {
      return step.get();
    } catch (JsonParseException | IllegalArgumentException | DateTimeException e) {
      throw damaged(String.valueOf(e.getMessage()), e);
    }
  }

  private BadInputException unreadable(Exception cause) {
    if (source.exhausted && (opened || cause instanceof EOFException)) {
      return new BadInputException(
          name
              + " is truncated: it ends before the model does. Copy it again, or fit the model again.",
          cause);
    }
    return damaged("it is not valid JSON near " + json.getPath(), cause);
  }

  private BadInputException damaged(String detail, Exception cause) {
    if (!isOurs()) {
      return foreign();
    }
    return new BadInputException(
        Text.format(
            "%s is damaged (%s). Restore it from a copy, or fit the model again.",
            name, detail.endsWith(".") ? detail.substring(0, detail.length() - 1) : detail),
        cause);
  }

  private BadInputException foreign() {
    return new BadInputException(
        name + " is not an LSAR model file. Choose a file that \"lsar fit --save\" has written.");
  }

  private static ModelSpec spec(JsonFields head) {
    JsonFields columns = head.object("columns");
    List<JsonFields> groups =
        columns.has("groups")
            ? columns.objects("groups")
            : columns.has("group") ? List.of(columns.object("group")) : List.of();
    return new ModelSpec(
        head.constant("method", Method.class),
        new InputSpec(
            columns.texts("values"),
            columns.has("regressors") ? columns.texts("regressors") : List.of(),
            groups.stream().map(ModelReader::column).toList(),
            columns.has("time") ? time(columns.object("time")) : null,
            columns.has("categories") ? columns.texts("categories") : List.of()),
        head.has("options") ? head.textsByKey("options") : null);
  }

  private static Column column(JsonFields column) {
    return new Column(column.text("name"), column.constant("type", ColumnType.class));
  }

  private static TimeColumn time(JsonFields time) {
    TimeColumn column =
        time.has("sources")
            ? new TimeColumn(column(time), time.texts("sources"), time.flag("found"))
            : TimeColumn.of(column(time));
    return time.has("examples")
        ? column.spelled(
            new Spelling(time.texts("examples"), time.constant("order", DateOrder.class)))
        : column;
  }
}
