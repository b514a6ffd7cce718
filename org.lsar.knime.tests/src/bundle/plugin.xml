<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="run" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.lsar.knime.tests.Application"/>
    </application>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.lsar.knime.tests.SourceFactory"/>
  </extension>
</plugin>
