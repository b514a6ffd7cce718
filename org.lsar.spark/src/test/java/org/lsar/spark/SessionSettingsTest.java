package org.lsar.spark;

import static org.junit.Assert.assertEquals;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.Test;

public class SessionSettingsTest {
  @Test
  public void zonesAreReadAsSparkReadsThem() {
    assertEquals(ZoneOffset.ofHours(8), SeriesFrame.zone("GMT+8:00").normalized());
    assertEquals(ZoneOffset.ofHoursMinutes(-3, -5), SeriesFrame.zone("-3:5"));
    assertEquals(ZoneId.of("America/Los_Angeles"), SeriesFrame.zone("PST"));
  }

  @Test
  public void thePartitionsMayBeAutomatic() {
    assertEquals(16, ManySeries.partitions("16"));
    assertEquals(200, ManySeries.partitions("auto"));
  }
}
