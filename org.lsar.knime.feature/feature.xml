<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lsar.knime.feature" label="LSAR for KNIME" version="1.2.0"
         provider-name="LSAR for KNIME">
  <description>
    Nodes that find the order of, fit and forecast AR, multiscale AR and ARMA models on series of
    millions of rows, and fit linear regressions by leverage sampling.
  </description>

  <copyright>Copyright 2026 The LSAR for KNIME contributors</copyright>

  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Licensed under the Apache License, Version 2.0. The full text, and the notices of the libraries
    inside, are in the META-INF folder of the plug-in org.lsar.core.
  </license>

  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.time" version="5.8.0" match="compatible"/>
  </requires>

  <plugin id="org.lsar.core" version="0.0.0" unpack="false"/>
  <plugin id="org.lsar.knime.nodes" version="0.0.0" unpack="false"/>
</feature>
