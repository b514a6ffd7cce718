package org.lsar.core.table;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.Test;
import org.lsar.core.store.Method;
import org.lsar.core.store.ModelSpec;

/** Which columns of a result become text, and what a model keeps for that. */
public class SpelledTimesTest {
  private static final Column WHEN = Column.text("when");
  private static final Column LAUNCH = new Column("launch", ColumnType.DATE);
  private static final Column FORECAST = Column.number("Forecast");
  private static final LocalDate DAY = LocalDate.of(2025, 3, 4);

  /** One column of text; without cells, its rows are unknown. */
  private record Texts(List<String> cells) implements HostTable {
    @Override
    public List<Column> columns() {
      return List.of(WHEN);
    }

    @Override
    public List<String> knownTexts(Column column) {
      return List.of();
    }

    @Override
    public boolean isReadable() {
      return !cells.isEmpty();
    }

    @Override
    public void scan(List<Column> columns, Predicate<List<Object>> reader) {
      for (String cell : cells) {
        if (!reader.test(List.of(cell))) {
          return;
        }
      }
    }
  }

  private static InputSpec read(String... cells) {
    InputSpec spec = InputSpec.of("sales").withGroup(LAUNCH);
    return SpelledTimes.datedBy(new Texts(List.of(cells)), spec, List.of(WHEN), false).spec();
  }

  /** The cells of a forecast's only row. */
  private static List<Object> written(InputSpec input, Object time) {
    List<Object> cells = Arrays.asList(DAY, time, 1.5);
    Table result =
        TableRows.stack(
            List.of(LAUNCH, input.time(), FORECAST),
            1,
            group -> List.of(),
            group -> new TableRows(1, row -> cells));
    Table spelled = SpelledTimes.table(result, input);
    assertEquals(List.of(LAUNCH, WHEN, FORECAST), spelled.columns());
    Cursor rows = spelled.rows();
    rows.next();
    return Arrays.asList(rows.get(0), rows.get(1), rows.get(2));
  }

  @Test
  public void timesBecomeTextButNotTheDatesThatNameGroups() {
    InputSpec input = read("12/30/2024", "12/31/2024", "1/1/2025");
    assertEquals(List.of(DAY, "3/4/2025", 1.5), written(input, DAY));
    assertNull(written(input, null).get(1));
  }

  @Test
  public void timesOfDayBecomeTextButNoOtherNumbers() {
    assertEquals(List.of(DAY, "09:30", 1.5), written(read("08:00", "08:30"), 9.5 * 3600));
  }

  @Test
  public void theColumnsAreKnownBeforeTheRows() {
    InputSpec input = read();
    assertEquals(
        List.of(LAUNCH, WHEN, FORECAST),
        SpelledTimes.columns(List.of(LAUNCH, input.time(), FORECAST), input));
  }

  @Test
  public void aModelKeepsTheSpelling() {
    for (InputSpec input : List.of(read(), read("12/31/2024", "1/1/2025"))) {
      ModelSpec model = new ModelSpec(Method.AUTO, input);
      assertEquals(model, ModelSpec.fromJson(model.toJson()));
    }
  }
}
