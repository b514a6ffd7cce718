package org.lsar.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;

/** Nodes that append columns leave the table as it was, and put each number beside its row. */
@RunWith(Parameterized.class)
public class AppendTest extends OpenWorkflow {
  private static final int ROWS = 400;

  private final Kind kind;

  public AppendTest(Object kind) {
    this.kind = (Kind) kind;
  }

  @Parameterized.Parameters(name = "{0}")
  public static Object[] kinds() {
    return new Object[] {Kind.LEVERAGE, Kind.PREDICTOR, Kind.REGRESSION_PREDICTOR};
  }

  @Test
  public void keepsTheCellsAndTheRowIds() throws Exception {
    Node split = BaseNodes.splitInTime(workflow.source(Samples.twoSeries(ROWS)), 25).execute();
    Node node = kind.addTo(split.output(0), split.output(1)).execute();
    Table input = split.table(1);
    assertEquals(input, node.table(0).only(input.columns()));
    assertEquals(rowIds(split.data(1)), rowIds(node.data(0)));
  }

  @Test
  public void secondNodeOfTheKindFindsFreeNames() throws Exception {
    Node.Output data = workflow.source(Samples.twoSeries(ROWS));
    Node first = kind.addTo(data).execute();
    Node second =
        workflow.copy(first).connect(kind.takesModel() ? 1 : 0, first.output(0)).execute();
    int added = first.table(0).columns().size() - 3;
    for (List<DataCell> row : second.table(0).rows()) {
      assertEquals(row.subList(3, 3 + added), row.subList(3 + added, row.size()));
    }
  }

  /** KNIME's missing cell and a NaN in a number cell are both gaps. */
  @Test
  public void leadingGapsShiftNoNumber() throws Exception {
    Rows whole = Samples.twoSeries(ROWS);
    Rows padded = Rows.of(ROWS + 2);
    for (Rows.Column column : whole.columns()) {
      DataType type = column.spec().getType();
      DataCell gap = type.equals(DoubleCell.TYPE) ? new DoubleCell(Double.NaN) : new StringCell("");
      List<DataCell> start = List.of(DataType.getMissingCell(), gap);
      padded =
          padded.with(
              column.spec().getName(),
              type,
              row -> row < 2 ? start.get(row) : column.cells().apply(row - 2));
    }
    Node.Output training = workflow.source(whole);
    Table expected = kind.addTo(training).execute().table(0);
    Table actual = kind.addTo(training, workflow.source(padded)).execute().table(0);
    assertTrue(actual.rows().get(1).stream().skip(3).allMatch(DataCell::isMissing));
    expected.assertSameAs(new Table(actual.columns(), actual.rows().subList(2, ROWS + 2)));
  }

  private static List<RowKey> rowIds(BufferedDataTable table) {
    List<RowKey> ids = new ArrayList<>();
    table.forEach(row -> ids.add(row.getKey()));
    return ids;
  }
}
