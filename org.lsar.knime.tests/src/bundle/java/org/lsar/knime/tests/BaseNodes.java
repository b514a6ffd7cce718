package org.lsar.knime.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import org.knime.core.node.NodeSettings;

/** KNIME's own nodes, as the tests and templates set them up. */
final class BaseNodes {
  static final String READER_FILE = "settings/file_selection/path";
  static final String WRITER_FILE = "settings/file_chooser_settings/path";

  private static final String FILES = "org.knime.base.node.io.filehandling.";

  private BaseNodes() {}

  static Node csvReader(Workflow workflow, Path file) throws Exception {
    return workflow
        .add(FILES + "csv.reader.CSVTableReaderNodeFactory")
        .set(READER_FILE + "/path", file.toString());
  }

  /** Copies the file into the workflow's data folder and reads it from there. */
  static Node embeddedCsvReader(Workflow workflow, Path file) throws Exception {
    Path name = file.getFileName();
    Files.copy(file, Files.createDirectories(workflow.folder().resolve("data")).resolve(name));
    return inDataFolder(csvReader(workflow, name), "settings/file_selection");
  }

  /** A relative path is taken from the workflow's data folder. */
  static Node csvWriter(Node.Output table, Path file) throws Exception {
    Node writer =
        table
            .node()
            .workflow()
            .add(FILES + "csv.writer.CSVWriter2NodeFactory", table)
            .set(WRITER_FILE + "/path", file.toString())
            .set("settings/file_chooser_settings/if_path_exists", "overwrite");
    return file.isAbsolute() ? writer : inDataFolder(writer, "settings/file_chooser_settings");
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
    return table
        .node()
        .workflow()
        .add("org.knime.base.node.preproc.partition.PartitionNodeFactory", table)
        .set("mode", "FIRST_ROWS", "percentage", firstPercent);
  }

  static Node concatenate(Node.Output top, Node.Output bottom) throws Exception {
    return top.node()
        .workflow()
        .add("org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory", top, bottom);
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

  static Node variable(Workflow workflow, String name, double value) throws Exception {
    return workflow
        .add("org.knime.base.node.io.variablecreator.VariableCreatorNodeFactory")
        .set("newFlowVariables/0/name", name)
        .set("newFlowVariables/0/value", Double.toString(value))
        .set("newFlowVariables/0/type", "DOUBLE");
  }

  /** For each text variable NAME that holds a URL, adds the path variable NAME_location. */
  static Node urlsToPaths(Node before, String... variables) throws Exception {
    Node node =
        before
            .workflow()
            .add(
                "org.knime.filehandling.utility.nodes.stringtopath.variable"
                    + ".StringToPathVariableNodeFactory",
                before.output(0));
    NodeSettings all = node.settings();
    Settings.replace(all, "model/variable_filter/included_names", variables);
    chooseFileSystem(all, "file_system", "location_spec", "CUSTOM_URL", "10000");
    return node.load(all);
  }

  private static Node inDataFolder(Node node, String chooser) throws Exception {
    NodeSettings all = node.settings();
    chooseFileSystem(all, chooser, "path", "RELATIVE", "knime.workflow.data");
    return node.load(all);
  }

  private static void chooseFileSystem(
      NodeSettings all, String chooser, String location, String type, String specifier)
      throws Exception {
    NodeSettings group = all.getNodeSettings("model");
    for (String key : chooser.split("/", -1)) {
      group = group.getNodeSettings(key);
    }
    Settings.replace(group, "file_system_chooser__Internals/convenience_fs_category", type);
    Settings.replace(group, location + "/file_system_type", type);
    group.getNodeSettings(location).addString("file_system_specifier", specifier);
  }
}
