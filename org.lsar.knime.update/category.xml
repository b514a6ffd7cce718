<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.lsar.knime.feature">
    <category name="org.lsar"/>
  </feature>
  <category-def name="org.lsar" label="LSAR for KNIME">
    <description>Autoregressive and ARMA models for long series.</description>
  </category-def>
</site>
