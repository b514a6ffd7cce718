package org.lsar.core.store;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.series.MissingPolicy;
import org.lsar.core.table.GroupKey;

/**
 * What a learner passes on: one model, or one for each series. The models of very many series are
 * kept in a temporary file, which lasts as long as the set. Immutable.
 */
public final class ModelSet {
  /** What the result of an ordinary series is reckoned to take of the heap. */
  public static final int BYTES_PER_SERIES = 4096;

  /** Collects models, which must suit the spec, and the series that have none. */
  public static final class Builder {
    private static final int BYTES_PER_KEY = 192;
    private static final int BYTES_PER_MODEL = 1024;
    private static final int COUNTED_AT_ONCE = 1 << 20;

    private final ModelSpec spec;
    private final List<GroupKey> keys = new ArrayList<>();

    /** Each model, or null for one whose record in the file has the number in {@link #records}. */
    private final List<@Nullable GroupModel> held = new ArrayList<>();

    private final Map<GroupKey, Integer> byKey = new HashMap<>();
    private final Map<GroupKey, Failure> failures = new LinkedHashMap<>();
    private final RecordFile file = new RecordFile();
    private final Memory.Hold hold = Memory.hold(this);
    private long uncounted;
    private int[] records = new int[1];
    private int version;
    private @Nullable Map<GroupKey, Integer> byLooseKey;

    /** Starts with no model. */
    public Builder(ModelSpec spec) {
      this.spec = spec;
      version = ModelWriter.version(spec);
    }

    /** The bytes for {@link #add(GroupModel, byte[])}, which any thread may make. */
    public static byte[] encode(GroupModel model) {
      StringWriter text = new StringWriter();
      try {
        JsonOut out = new JsonOut(text);
        out.object(() -> model.write(out));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Adds a model. If its bytes are given, they go to the file, and the model leaves the heap. */
    public void add(GroupModel model, byte @Nullable [] bytes) {
      if (!model.suits(spec)) {
        throw new BadInputException("A model does not suit the method and the columns.");
      }
      int index = keys.size();
      if (byKey.put(model.key(), index) != null) {
        throw new BadInputException("The group \"" + model.key().label() + "\" has two models.");
      }
      count(bytes == null ? BYTES_PER_MODEL : 0);
      version = Math.max(version, model.version());
      keys.add(model.key());
      held.add(bytes == null ? model : null);
      records = index < records.length ? records : Arrays.copyOf(records, 2 * index);
      records[index] = bytes == null ? -1 : file.add(bytes);
    }

    /** Adds a series that has no model. */
    public void add(Failure failure) {
      if (!spec.suits(failure.key())) {
        throw new BadInputException("A failure does not suit the columns.");
      }
      count(failure.reason().length());
      failures.put(failure.key(), failure);
    }

    private void count(long bytes) {
      uncounted += BYTES_PER_KEY + bytes;
      if (uncounted >= COUNTED_AT_ONCE) {
        hold.grow(
            "Keeping more than " + keys.size() + " models",
            (double) uncounted,
            "Fit fewer groups at a time");
        uncounted = 0;
      }
    }

    /** The set. Nothing may be added afterwards. */
    public ModelSet build() {
      if (keys.isEmpty()) {
        throw new BadInputException("There must be one model, or one for each group.");
      }
      return new ModelSet(this, null);
    }

    ModelSpec spec() {
      return spec;
    }

    int size() {
      return keys.size();
    }

    private GroupModel get(int index) {
      GroupModel model = held.get(index);
      if (model != null) {
        return model;
      }
      return GroupModel.read(
          keys.get(index), new JsonFields("models", JsonParser.parseString(text(index))));
    }

    private String text(int index) {
      return new String(file.get(records[index]), StandardCharsets.UTF_8);
    }

    private synchronized @Nullable Integer findLoosely(GroupKey key) {
      if (byLooseKey == null) {
        byLooseKey = new HashMap<>();
        for (int index = 0; index < keys.size(); index++) {
          GroupKey loose = keys.get(index).loose();
          if (!loose.equals(keys.get(index))) {
            byLooseKey.putIfAbsent(loose, index);
          }
        }
      }
      Integer index = byKey.get(key.loose());
      return index != null ? index : byLooseKey.get(key.loose());
    }
  }

  private final ModelSpec spec;
  private final Builder all;
  private final List<Failure> failures;

  /** The policy for missing values that replaces the models' own, if any. */
  private final @Nullable MissingPolicy policy;

  private ModelSet(Builder all, @Nullable MissingPolicy policy) {
    spec = all.spec;
    this.all = all;
    this.policy = policy;
    failures = List.copyOf(all.failures.values());
  }

  /** A set of models that all stay in the heap. */
  public ModelSet(ModelSpec spec, List<GroupModel> models, List<Failure> failures) {
    this(collect(spec, models, failures).build().all, null);
  }

  private static Builder collect(ModelSpec spec, List<GroupModel> models, List<Failure> failures) {
    Builder builder = new Builder(spec);
    models.forEach(model -> builder.add(model, null));
    failures.forEach(builder::add);
    return builder;
  }

  /** The heap that the models, or the results, of many series may take before they go to a file. */
  public static long heapBytes() {
    return Runtime.getRuntime().maxMemory() / 8;
  }

  int version() {
    return all.version;
  }

  /** The JSON of a model that is kept in the file and unchanged; otherwise null. */
  @Nullable String storedText(int index) {
    return policy == null && all.held.get(index) == null ? all.text(index) : null;
  }

  /** The method and its columns. */
  public ModelSpec spec() {
    return spec;
  }

  /** The models, at least one, in the order in which their groups first appeared. */
  public List<GroupModel> models() {
    return new AbstractList<>() {
      @Override
      public GroupModel get(int index) {
        GroupModel model = all.get(index);
        return policy == null
            ? model
            : new GroupModel(model.model().withMissing(policy), model.end(), model.key());
      }

      @Override
      public int size() {
        return all.size();
      }
    };
  }

  /** The keys of those models. */
  public List<GroupKey> keys() {
    return Collections.unmodifiableList(all.keys);
  }

  /** The groups that could not be fitted. */
  public List<Failure> failures() {
    return failures;
  }

  /**
   * The model for a series. Models that were fitted without groups serve every group.
   *
   * @throws BadInputException if the series has none
   */
  public GroupModel modelFor(GroupKey series) {
    GroupKey key =
        spec.input().groups().isEmpty() ? GroupKey.NONE.withColumn(series.column()) : series;
    Failure failure = all.failures.get(key);
    Integer index = all.byKey.get(key);
    index = index == null && failure == null ? all.findLoosely(key) : index;
    if (index != null) {
      return models().get(index);
    }
    throw new BadInputException(
        failure != null
            ? "There is no model for this group, as it could not be fitted: " + failure.reason()
            : "There is no model for this group, as it was not in the training data. Fit the models on data that include it.");
  }

  /** The model for the series with this {@link GroupKey#text}. */
  public GroupModel modelFor(@Nullable String text) {
    boolean simple = spec.input().groups().size() <= 1 && !spec.isByColumn();
    GroupKey plain = GroupKey.ofCells(text);
    return modelFor(
        simple
            ? plain
            : all.keys.stream().filter(key -> key.label().equals(text)).findFirst().orElse(plain));
  }

  /** The same models, which treat the missing values of new data by another policy. */
  public ModelSet withMissing(MissingPolicy other) {
    return new ModelSet(all, other);
  }

  /** One line for a person, such as "AR model of "load", order 3". */
  public String summary() {
    List<String> names = spec.input().values();
    String subject =
        spec.kind() == ModelKind.VECTOR || spec.isByColumn()
            ? Text.count(names.size(), "column")
            : "\"" + names.get(names.size() - 1) + "\"";
    String label = spec.method().label();
    boolean grouped = !spec.input().groups().isEmpty();
    if (!grouped && !spec.isByColumn()) {
      return label + " model of " + subject + ", " + models().get(0).model().describe();
    }
    return Text.format(
        "%s of %s%s%s",
        Text.count(all.size(), label + " model"),
        subject,
        grouped ? " by " + spec.input().groupNames() : "",
        failures.isEmpty() ? "" : "; " + Text.count(failures.size(), "group") + " not fitted");
  }

  /** Writes the bytes of a model file, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    write(out, Monitor.NONE);
  }

  /** As {@link #write(OutputStream)}, with progress and cancellation. */
  public void write(OutputStream out, Monitor monitor) throws IOException {
    ModelWriter.write(this, out, monitor);
  }

  /**
   * Reads the bytes of a model file, and leaves the stream open.
   *
   * @throws BadInputException if they are truncated, damaged, foreign or of a newer version
   */
  public static ModelSet read(InputStream in) throws IOException {
    return new ModelReader(in, "The stored model").readSet();
  }

  /** Saves a model file. If that fails or is cancelled, a file that was there stays whole. */
  public void save(Path file, Monitor monitor) {
    try {
      AtomicFile.write(file, out -> write(out, monitor));
    } catch (IOException e) {
      throw new BadInputException(
          Text.format(
              "The model cannot be saved to %s (%s). Choose another place.",
              file, AtomicFile.reason(e)),
          e);
    }
  }

  /** Loads a model file, or says in a {@link BadInputException} why it cannot. */
  public static ModelSet load(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new ModelReader(in, "The file " + file).readSet();
    } catch (IOException e) {
      throw new BadInputException(
          Text.format(
              "The model file %s cannot be read (%s). Check its path.", file, AtomicFile.reason(e)),
          e);
    }
  }
}
