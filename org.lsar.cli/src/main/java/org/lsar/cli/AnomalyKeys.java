package org.lsar.cli;

import java.io.IOException;
import org.lsar.cli.print.Json;
import org.lsar.core.job.AnomalyJob;
import org.lsar.core.job.GroupResult;
import org.lsar.core.job.Result;
import org.lsar.core.table.GroupKey;
import org.lsar.core.table.Output;
import org.lsar.core.table.Table;

/** The JSON members of anomalies. The top level has the scores and the events of the whole file. */
final class AnomalyKeys implements Keys {
  @Override
  public void write(Json json, GroupResult group) throws IOException {
    json.put("n", Keys.first(group, "Observations"));
    if (!group.key().equals(GroupKey.NONE)) {
      Keys.values(json.name("score"), group.appended().get(0));
      json.name("events").rows(group.table(Output.EVENTS));
    }
    Keys.summary(json, group);
  }

  @Override
  public void writeOverall(Json json, Result result) throws IOException {
    Table rows = result.table(Output.APPENDED);
    int scores = rows.indexOf("Anomaly score");
    if (scores >= 0) {
      json.name("score").column(rows, scores);
    }
    json.name("events").rows(result.table(Output.EVENTS));
    json.put("latest_alarms", AnomalyJob.latestAlarms(result));
  }
}
