/** What the views show, as JSON, and the web page that draws it in KNIME and in reports. */
package org.lsar.core.chart;
