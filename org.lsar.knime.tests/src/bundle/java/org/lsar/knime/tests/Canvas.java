package org.lsar.knime.tests;

import java.io.IOException;
import java.time.ZonedDateTime;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.NodeContainerMetadata;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowMetadata;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** Lays a workflow out on a grid below a note that explains it. */
final class Canvas {
  private static final int COLUMN_WIDTH = 200;
  private static final int ROW_HEIGHT = 160;
  private static final int NOTE_HEIGHT = 280;

  private Canvas() {}

  /** A new workflow whose note and description are the given HTML paragraphs. */
  static Workflow create(String title, String paragraphs) throws IOException {
    Workflow workflow = Workflow.create(title);
    String text = paragraphs.strip().replace('\n', ' ');
    AnnotationData note = new AnnotationData();
    note.setContentType(ContentTypeEnum.HTML);
    note.setVersion(AnnotationData.VERSION_20230412);
    note.setText("<h4>" + title + "</h4>" + text);
    note.setDimension(0, 0, 5 * COLUMN_WIDTH, NOTE_HEIGHT);
    note.setBorderSize(2);
    note.setBorderColor(0xFFD800);
    note.setBgColor(0xFFFFFF);
    workflow.manager().addWorkflowAnnotation(note, -1);
    workflow
        .manager()
        .setContainerMetadata(
            WorkflowMetadata.fluentBuilder()
                .withContentType(NodeContainerMetadata.ContentType.HTML)
                .withLastModified(ZonedDateTime.now())
                .withDescription(text)
                .build());
    return workflow;
  }

  static Node place(int column, int row, String label, Node node) {
    int x = 60 + column * COLUMN_WIDTH;
    int y = NOTE_HEIGHT + 80 + row * ROW_HEIGHT;
    node.container()
        .setUIInformation(NodeUIInformation.builder().setNodeLocation(x, y, -1, -1).build());
    AnnotationData annotation = new AnnotationData();
    annotation.setText(label);
    annotation.setAlignment(AnnotationData.TextAlignment.CENTER);
    annotation.setBgColor(0xFFFFFF);
    node.container().getNodeAnnotation().copyFrom(annotation, false);
    return node;
  }
}
