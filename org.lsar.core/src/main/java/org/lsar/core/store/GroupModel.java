package org.lsar.core.store;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsar.core.auto.AutoForecast;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.runtime.Text;
import org.lsar.core.model.Estimate;
import org.lsar.core.model.Forecaster;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.TimeColumn;

/**
 * The model of one group.
 *
 * @param model the model
 * @param end where its series ended; null for a model of no series
 * @param key which series it belongs to
 */
public record GroupModel(StoredModel model, @Nullable SeriesEnd end, GroupKey key) {
  /** The model of the group with one value, or for null of a table's only series. */
  public GroupModel(@Nullable String group, StoredModel model, @Nullable SeriesEnd end) {
    this(model, end, group == null ? GroupKey.NONE : GroupKey.ofCells(group));
  }

  /** The values of its group as text; null if there are no groups, or the only value is missing. */
  public @Nullable String group() {
    return key.group();
  }

  /** The model, if it is one of a time series. */
  public Forecaster forecaster() {
    return ((StoredForecaster) model).model();
  }

  /** How much data such a model rests on. */
  public Estimate.Counts counts() {
    return ((StoredForecaster) model).counts();
  }

  /**
   * The horizon with which Auto Forecast made this model of a time series, or else the one that it
   * would choose for the seasons of these times.
   */
  public int suitedHorizon() {
    int own = ((StoredForecaster) model).horizon();
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    return own > 0
        ? own
        : AutoForecast.defaultHorizon(clock == null ? List.of() : clock.spacing().periods());
  }

  /** The missing rows after the last value of its training data. */
  public long trailingMissing() {
    return counts().trailingMissing();
  }

  boolean suits(ModelSpec spec) {
    List<String> columns = key.column() == null ? spec.input().values() : List.of(key.column());
    if (model.kind() != spec.kind() || !model.suits(columns) || !spec.suits(key)) {
      return false;
    }
    TimeColumn time = spec.input().timeColumn();
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    if (end != null
        && (end.recent().length != columns.size()
            || end.ahead().length != spec.input().regressors().size())) {
      return false;
    }
    if (time == null) {
      return clock == null;
    }
    return clock == null ? time.found() : clock.last().type() == time.type();
  }

  /** The oldest version of the file format that can express this model. */
  int version() {
    SeriesEnd.Clock clock = end == null ? null : end.clock();
    return Math.max(model.version(), clock == null ? 1 : clock.spacing().formatVersion());
  }

  void write(JsonOut out) throws IOException {
    ModelWriter.key(out, key);
    out.object(Text.spelling(model.kind()), () -> model.write(out));
    SeriesEnd known = end;
    if (known != null) {
      out.object("end", () -> known.write(out));
    }
  }

  static GroupModel read(GroupKey key, JsonFields entry) {
    return new GroupModel(
        StoredModel.read(entry),
        entry.has("end") ? SeriesEnd.read(entry.object("end")) : null,
        key);
  }
}
