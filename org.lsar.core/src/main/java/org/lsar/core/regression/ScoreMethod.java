package org.lsar.core.regression;

/**
 * How the leverage scores of a table X are computed. The approximations take R from the QR
 * decomposition of a random sketch Π₁X and return the squared row lengths of XR⁻¹Π₂ (Drineas,
 * Magdon-Ismail, Mahoney and Woodruff; section 5.2 of Ma, Mahoney and Yu).
 */
public enum ScoreMethod {
  /** The diagonal of the hat matrix, by a QR decomposition of all rows. */
  EXACT,
  /** Π₁ and Π₂ hold random signs. */
  BFAST,
  /** Π₁ and Π₂ hold Gaussian numbers. */
  GFAST,
  /** Π₁ is a subsampled randomised Hadamard transform, and Π₂ holds random signs. */
  HADAMARD
}
