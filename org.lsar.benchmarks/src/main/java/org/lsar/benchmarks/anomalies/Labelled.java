package org.lsar.benchmarks.anomalies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.anomaly.Anomalies;
import org.lsar.core.anomaly.AnomalyDetector;
import org.lsar.core.series.Series;

/**
 * A series whose anomalies are known.
 *
 * @param facts its row of the index, by the names of the columns
 */
record Labelled(Map<String, String> facts, Series series, BitSet labels) {
  /**
   * Reads at most so many files {@code SET/NAME.csv} of a value and a label, as the index lists.
   */
  static List<Labelled> read(Path folder, String set, int most) throws IOException {
    Path index = folder.resolve("index.csv");
    if (!Files.isRegularFile(index)) {
      throw new BadInputException(index + " does not exist. Name its folder after --data.");
    }
    List<String> lines = Files.readAllLines(index);
    String[] names = lines.get(0).split(",", -1);
    List<Labelled> all = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> facts = new HashMap<>();
      for (int i = 0; i < Math.min(names.length, cells.length); i++) {
        facts.put(names[i], cells[i]);
      }
      if (set.equals(facts.get("set")) && all.size() < most) {
        all.add(read(facts, folder.resolve(set).resolve(facts.get("name") + ".csv")));
      }
    }
    return all;
  }

  private static Labelled read(Map<String, String> facts, Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    double[] values = new double[lines.size() - 1];
    BitSet labels = new BitSet();
    for (int row = 0; row < values.length; row++) {
      String[] cells = lines.get(row + 1).split(",", -1);
      values[row] = Double.parseDouble(cells[0]);
      labels.set(row, Double.parseDouble(cells[1]) > 0);
    }
    return new Labelled(facts, Series.of(values), labels);
  }

  /** A number of the index; NaN if it has none. */
  double fact(String column) {
    String cell = facts.getOrDefault(column, "");
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  int rows() {
    return (int) series.values().size();
  }

  /** The detector gets the values alone. */
  Anomalies judgedBy(AnomalyDetector detector) {
    return detector.detect(series, Monitor.NONE.withThreads(1));
  }

  double[] scores() {
    return judgedBy(AnomalyDetector.withDefaults()).scores().copy(0, rows());
  }
}
