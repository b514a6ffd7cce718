/** Runs Auto Forecast's steps, and holds the model that they give. */
package org.lsar.core.auto.pipeline;
