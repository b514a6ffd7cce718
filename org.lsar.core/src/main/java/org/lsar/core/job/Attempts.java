package org.lsar.core.job;

import org.lsar.core.BadInputException;
import org.lsar.core.Monitor;
import org.lsar.core.internal.runtime.Memory;
import org.lsar.core.internal.runtime.Stage;
import org.lsar.core.job.report.GroupReport;
import org.lsar.core.job.report.TableLayout;
import org.lsar.core.job.rows.Group;
import org.lsar.core.table.GroupKey;

/** Works on one series of a {@link Batch}, and tries again where that can help. */
final class Attempts {
  private Attempts() {}

  /**
   * The result of the series with an index. Work that lacks memory beside other series waits and is
   * repeated. Among several series, one that fails gets an error and does not stop the rest.
   */
  static GroupResult run(
      TableLayout layout, GroupKey key, int index, Batch.Work<Integer> work, Monitor monitor) {
    GroupReport report;
    String error = null;
    try {
      report = Memory.run(monitor, () -> work.apply(index, monitor));
    } catch (BadInputException e) {
      if (!layout.isGrouped()) {
        throw e;
      }
      report = new GroupReport();
      error = String.valueOf(e.getMessage());
    }
    if (!Batch.isDrawn(index) && layout.score() == null) {
      // A drawing holds on to the whole fit, which many groups cannot afford.
      report.drawing(GroupReport.Drawing.NONE);
    }
    return new GroupResult(key, layout, report, error, null);
  }

  /** Works on a series with a row for each absent time, and if that fails, without those rows. */
  static GroupReport onGrid(Group group, Batch.Work<Group> work, Monitor monitor) {
    GroupReport report;
    try {
      report =
          new Stage<GroupReport>() {
            @Override
            protected GroupReport work() {
              return work.apply(group, monitor);
            }
          }.run();
    } catch (BadInputException e) {
      // The table lacks no value at an absent time, so that must never be why a job fails.
      if (!group.closeGaps()) {
        throw e;
      }
      report = work.apply(group, monitor);
    }
    report.warnings().addAll(0, group.timeWarnings());
    return report.appendedColumns().isEmpty()
        ? report
        : report
            .appended(report.appendedColumns().stream().map(group::atTableRows).toList())
            .origin(group.origin());
  }
}
