package org.knime.core.data.container;

public final class DataContainerSettings {
  public static native Builder builder();

  public interface Builder {
    Builder withDomainUpdate(boolean update);

    Builder withCheckDuplicateRowKeys(boolean check);

    DataContainerSettings build();
  }
}
