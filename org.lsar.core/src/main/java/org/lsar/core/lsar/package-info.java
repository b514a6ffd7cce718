/** LSAR: order selection and fitting on samples of the rows, drawn by approximate leverage. */
package org.lsar.core.lsar;
