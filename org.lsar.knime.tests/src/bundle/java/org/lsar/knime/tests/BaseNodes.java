package org.lsar.knime.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;

/** KNIME's own nodes, as the tests and templates set them up. */
final class BaseNodes {
  static final String READER_FILE = "settings/file_selection";
  static final String WRITER_FILE = "settings/file_chooser_settings";

  private static final String FILES = "org.knime.base.node.io.filehandling.";

  private BaseNodes() {}

  /** Looks for the file's setting, since later versions of KNIME keep it under another key. */
  static Node csvReader(Workflow workflow, Path file) throws Exception {
    Node reader = workflow.add(FILES + "csv.reader.CSVTableReaderNodeFactory");
    String key =
        reader.settingsInUse().keySet().stream()
            .filter(path -> path.endsWith("/path/path"))
            .findFirst()
            .orElseThrow();
    return reader.set(key, file.toString());
  }

  /** Copies the file into the workflow's data folder and reads it from there. */
  static Node embeddedCsvReader(Workflow workflow, Path file) throws Exception {
    Path name = file.getFileName();
    Files.copy(file, Files.createDirectories(workflow.folder().resolve("data")).resolve(name));
    return inDataFolder(csvReader(workflow, name), READER_FILE);
  }

  /** A relative path is taken from the workflow's data folder. */
  static Node csvWriter(Node.Output table, Path file) throws Exception {
    Node writer =
        table
            .node()
            .workflow()
            .add(FILES + "csv.writer.CSVWriter2NodeFactory", table)
            .set(WRITER_FILE + "/path/path", file.toString())
            .set(WRITER_FILE + "/if_path_exists", "overwrite");
    return file.isAbsolute() ? writer : inDataFolder(writer, WRITER_FILE);
  }

  static Node modelWriter(Node.Output model, Path file) throws Exception {
    return model
        .node()
        .workflow()
        .add(FILES + "model.writer.ModelWriterNodeFactory", model)
        .set("filechooser/path/path", file.toString());
  }

  static Node modelReader(Workflow workflow, Path file) throws Exception {
    return workflow
        .add(FILES + "model.reader.ModelReaderNodeFactory")
        .set("filechooser/path/path", file.toString());
  }

  /** Output 0 has the first rows and output 1 the rest. */
  static Node splitInTime(Node.Output table, double firstPercent) throws Exception {
    return partitioner(table).set("mode", "FIRST_ROWS", "percentage", firstPercent);
  }

  static Node partitioner(Node.Output table) throws Exception {
    return table
        .node()
        .workflow()
        .add("org.knime.base.node.preproc.partition.PartitionNodeFactory", table);
  }

  /** Scores the predictions of a column. */
  static Node numericScorer(Node.Output table, String column) throws Exception {
    return numericScorer(table, column, "Prediction (" + column + ")");
  }

  static Node numericScorer(Node.Output table, String actual, String predicted) throws Exception {
    return table
        .node()
        .workflow()
        .add("org.knime.base.node.mine.scorer.numeric2.NumericScorer2NodeFactory", table)
        .set("reference/columnName", actual, "predicted/columnName", predicted);
  }

  /** The rows that agree in these columns. The keys are the older ones, which KNIME converts. */
  static Node joiner(Node.Output left, Node.Output right, String... columns) throws Exception {
    Node node =
        left.node()
            .workflow()
            .add("org.knime.base.node.preproc.joiner3.Joiner3NodeFactory", left, right);
    NodeSettings all = node.settings();
    all.getNodeSettings("model").addStringArray("leftTableJoinPredicate", columns);
    all.getNodeSettings("model").addStringArray("rightTableJoinPredicate", columns);
    return node.load(all);
  }

  static Node groupLoopStart(Node.Output table, String... columns) throws Exception {
    return table
        .node()
        .workflow()
        .add("org.knime.base.node.meta.looper.group.GroupLoopStartNodeFactory", table)
        .set("categoryColumns/manualFilter/manuallySelected", columns)
        .set("categoryColumns/manualFilter/includeUnknownColumns", false);
  }

  static Node loopEnd(Node.Output table) throws Exception {
    return table
        .node()
        .workflow()
        .add("org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory", table);
  }

  static Node concatenate(Node.Output top, Node.Output bottom) throws Exception {
    return top.node()
        .workflow()
        .add("org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory", top, bottom);
  }

  /** Appends the distance between two columns. */
  static Node range(Node.Output table, String name, String... columns) throws Exception {
    Node node =
        table
            .node()
            .workflow()
            .add("org.knime.base.node.preproc.columnaggregator.ColumnAggregatorNodeFactory", table);
    NodeSettings all = node.settings();
    NodeSettings model = all.getNodeSettings("model");
    Settings.replace(model, "aggregationColumns/included_names", columns);
    Settings.replace(model, "aggregationColumns/enforce_option", "EnforceInclusion");
    NodeSettingsWO methods = model.addNodeSettings("aggregationMethods");
    methods.addStringArray("resultColName", name);
    methods.addStringArray("aggregationMethod", "Range");
    methods.addBooleanArray("inclMissingVals", false);
    return node.load(all);
  }

  /** Turns a column of ISO texts into date-times. */
  static Node parseTimes(Node.Output table, String column) throws Exception {
    return table
        .node()
        .workflow()
        .add("org.knime.time.node.convert.stringtodatetime.StringToDateTimeNodeFactory2", table)
        .set("columnFilter/manualFilter/manuallySelected", new String[] {column})
        .set("format/format", "yyyy-MM-dd'T'HH:mm:ss", "format/temporalType", "DATE_TIME")
        .set("locale", "en-US", "onError", "FAIL");
  }

  /** Makes a CSV Reader or Writer take its file from a text variable that holds a URL. */
  static Node atUrl(Node node, String chooser, String variable) throws Exception {
    return onFileSystem(node, chooser, "CUSTOM_URL", "10000")
        .bind(chooser + "/path/path", variable);
  }

  private static Node inDataFolder(Node node, String chooser) throws Exception {
    return onFileSystem(node, chooser, "RELATIVE", "knime.workflow.data");
  }

  private static Node onFileSystem(Node node, String chooser, String type, String specifier)
      throws Exception {
    NodeSettings all = node.settings();
    NodeSettings group = all.getNodeSettings("model");
    for (String key : chooser.split("/", -1)) {
      group = group.getNodeSettings(key);
    }
    Settings.replace(group, "file_system_chooser__Internals/convenience_fs_category", type);
    Settings.replace(group, "path/file_system_type", type);
    group.getNodeSettings("path").addString("file_system_specifier", specifier);
    return node.load(all);
  }
}
