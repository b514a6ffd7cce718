package org.lsar.core.auto.rows;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.lsar.core.auto.calendar.Pace;
import org.lsar.core.internal.json.JsonFields;
import org.lsar.core.internal.json.JsonOut;
import org.lsar.core.internal.prepare.Regressors;
import org.lsar.core.series.Covariates;
import org.lsar.core.series.Series;

/**
 * Turns a table's regressors and the user's events into the numbers that a model reads.
 *
 * @param pace the step of the rows, which tells the days that each holds
 */
public record Inputs(List<Input> list, Pace pace) {
  /** The inputs of some rows of a series. An event needs dates. */
  static Inputs of(Series series, long first, long[] times) {
    Covariates known = series.covariates();
    List<Input> list = new ArrayList<>();
    for (String name : known.names()) {
      DoubleFunction<String> labels = known.labels(name);
      if (labels == null) {
        list.add(new Input(Input.Kind.NUMBER, name, "", new int[0]));
        continue;
      }
      Map<String, Integer> counts = new TreeMap<>();
      for (double code : Regressors.past(List.of(name), series, first, times.length).get(0)) {
        counts.merge(code > 0 ? labels.apply(code) : "", 1, Integer::sum);
      }
      List<String> commonestFirst = new ArrayList<>(counts.keySet());
      commonestFirst.sort(Collections.reverseOrder(Comparator.comparing(counts::get)));
      for (String category : commonestFirst) {
        boolean usual = category.equals(commonestFirst.get(0));
        list.add(
            new Input(
                usual ? Input.Kind.USUAL_CATEGORY : Input.Kind.CATEGORY,
                name,
                category,
                new int[0]));
      }
    }
    if (times[0] != Pace.NO_TIME) {
      known.events().forEach((name, dates) -> list.add(Input.event(name, days(dates))));
    }
    return new Inputs(List.copyOf(list), Pace.of(times));
  }

  private static IntStream days(List<LocalDate> dates) {
    return dates.stream().mapToInt(date -> (int) date.toEpochDay());
  }

  /** The same with other dates for the events that are named, from a day on. */
  public Inputs withEvents(Map<String, List<LocalDate>> events, int from) {
    List<Input> all = new ArrayList<>(list);
    all.replaceAll(
        each ->
            each.kind() == Input.Kind.EVENT && events.containsKey(each.source())
                ? Input.event(
                    each.source(),
                    IntStream.concat(
                        Arrays.stream(each.days()).filter(day -> day < from),
                        days(events.getOrDefault(each.source(), List.of()))))
                : each);
    return new Inputs(List.copyOf(all), pace);
  }

  /** The table's columns that are read. */
  public List<String> sources() {
    return list.stream()
        .filter(each -> each.kind() != Input.Kind.EVENT)
        .map(Input::source)
        .distinct()
        .toList();
  }

  /** The dates of each event, by its name. */
  public Map<String, List<LocalDate>> events() {
    Map<String, List<LocalDate>> events = new TreeMap<>();
    for (Input each : list) {
      if (each.kind() == Input.Kind.EVENT) {
        events.put(
            each.source(), Arrays.stream(each.days()).mapToObj(LocalDate::ofEpochDay).toList());
      }
    }
    return events;
  }

  public boolean hasEvents() {
    return list.stream().anyMatch(each -> each.kind() == Input.Kind.EVENT);
  }

  /** Whether a column holds categories, of which blank is one. */
  public boolean hasCategories(String source) {
    return list.stream().anyMatch(each -> each.isCategory() && each.source().equals(source));
  }

  /** Whether a cell holds a category that the fit has not seen. */
  public boolean isNew(String source, double cell) {
    return hasCategories(source)
        && list.stream()
            .noneMatch(
                each -> each.isCategory() && each.source().equals(source) && each.matches(cell));
  }

  /** Each input in rows with these times, from the columns of the {@link #sources}. */
  public List<double[]> columns(List<double[]> cells, long[] times) {
    List<String> sources = sources();
    List<double[]> columns = new ArrayList<>();
    for (Input each : list) {
      double[] source =
          each.kind() == Input.Kind.EVENT
              ? new double[times.length]
              : cells.get(sources.indexOf(each.source()));
      double[] column = each.kind() == Input.Kind.NUMBER ? source : new double[times.length];
      Arrays.setAll(column, row -> each.read(source[row], times[row], pace));
      columns.add(column);
    }
    return columns;
  }

  /** The same for one row, which starts with its value. */
  public double[] cells(double[] row, long time) {
    double[] cells = new double[list.size() + 1];
    cells[0] = row[0];
    for (int i = 0, source = 0; i < list.size(); i++) {
      Input each = list.get(i);
      source +=
          each.kind() == Input.Kind.NUMBER || each.kind() == Input.Kind.USUAL_CATEGORY ? 1 : 0;
      cells[i + 1] = each.read(row[source], time, pace);
    }
    return cells;
  }

  public void write(JsonOut out) throws IOException {
    out.objects("inputs", list, each -> each.write(out));
    out.object("pace", () -> pace.write(out));
  }

  public static Inputs read(JsonFields in) {
    return new Inputs(
        in.objects("inputs").stream().map(Input::read).toList(), Pace.read(in.object("pace")));
  }
}
