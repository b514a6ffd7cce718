/** The models that forecast what the terms leave, and their weights. */
package org.lsar.core.auto.member;
