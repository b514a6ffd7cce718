/** The one model that every univariate learner returns, with its forecasts and predictions. */
package org.lsar.core.model;
