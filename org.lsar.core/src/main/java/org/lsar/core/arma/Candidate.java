package org.lsar.core.arma;

/**
 * A pair of orders that the search fitted.
 *
 * @param order p
 * @param maOrder q
 * @param bic m ln σ² + (p + q) ln m, on the m rows that all candidates share
 */
public record Candidate(int order, int maOrder, double bic) {}
