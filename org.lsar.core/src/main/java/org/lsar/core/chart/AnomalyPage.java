package org.lsar.core.chart;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import org.lsar.core.Monitor;

/** Collects the data for a {@link Page} that lists events, each with a plot of its own rows. */
public final class AnomalyPage {
  private static final int MAX_EVENTS = 1000;

  private final JsonObject page;
  private final JsonArray charts;
  private final JsonArray events = new JsonArray();
  private final int detail;
  private long characters;

  /**
   * An empty page.
   *
   * @param groupColumn what tells the series apart; null if there is only one
   * @param allSeries the number of series, of which the page may hold only some
   * @param allEvents the same for the events
   */
  public AnomalyPage(String title, @Nullable String groupColumn, int allSeries, int allEvents) {
    page = Chart.page(title);
    charts = page.getAsJsonArray("charts");
    detail = Chart.share(Chart.FULL_DETAIL, allSeries);
    if (groupColumn != null) {
      page.addProperty("groupColumn", groupColumn);
      page.addProperty("totalGroups", allSeries);
    }
    page.add("events", events);
    page.addProperty("totalEvents", allEvents);
  }

  /** Adds the chart of a whole series, and returns its number. */
  @CanIgnoreReturnValue
  public int add(String name, Chart series) {
    JsonObject chart = series.toJson(detail);
    if (page.has("groupColumn")) {
      chart.addProperty("group", name);
    }
    append(charts, chart);
    return charts.size() - 1;
  }

  /** Lists the event that has this place among those of the series with a chart's number. */
  public void addEvent(int chart, AnomalyPanels series, int place, Monitor monitor) {
    JsonObject event = series.event(place, monitor);
    event.addProperty("chart", chart);
    append(events, event);
  }

  private void append(JsonArray list, JsonObject item) {
    list.add(item);
    characters += item.toString().length();
  }

  /** Whether it has no room for a further event. */
  public boolean isFull() {
    return events.size() == MAX_EVENTS || characters >= Chart.FULL_PAGE;
  }

  /** Whether it has room for a series that none of its events needs. */
  public boolean takesMoreSeries() {
    return charts.size() < Chart.MAX_GROUPS && characters < Chart.FULL_PAGE;
  }

  /** The data. */
  public String toJson() {
    return page.toString();
  }
}
