/** The last step that all learners share: from coefficients to a model with its warnings. */
package org.lsar.core.estimate;
