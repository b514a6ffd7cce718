package org.lsar.benchmarks.experiments;

import java.util.List;

/** The models and the published figures of Baranowski, Chen and Fryzlewicz, section 3.3. */
final class AmarPaper {
  static final List<Integer> LENGTHS = List.of(400, 800, 1500, 3000);
  static final int MODELS = 6;

  /** The AMAR columns of Tables 1 and 2, by model and length: four means, each with its error. */
  private static final double[][] TABLES = {
    {0.172, 0.014, 0.593, 0.047, 0.0159, 0.0008, 0.0133, 0.00093},
    {0.051, 0.0072, 0.181, 0.03, 0.0035, 0.00026, 0.0046, 0.00048},
    {0.018, 0.0042, 0.085, 0.03, 0.00116, 0.000088, 0.00138, 0.00024},
    {0.012, 0.0034, 0.072, 0.035, 0.000546, 0.000027, 0.000662, 0.00017},
    {0.303, 0.018, 1.33, 0.072, 0.02, 0.0013, 0.0281, 0.01},
    {0.194, 0.014, 0.764, 0.06, 0.00635, 0.00071, 0.00852, 0.0013},
    {0.108, 0.01, 0.921, 0.11, 0.00171, 0.00038, 0.00666, 0.0038},
    {0.07, 0.0081, 0.646, 0.099, 0.0000979, 0.000021, 0.000793, 0.0002},
    {0.711, 0.035, 1.37, 0.046, 0.0211, 0.00076, 0.0296, 0.0016},
    {0.344, 0.026, 0.643, 0.034, 0.00699, 0.00031, 0.00922, 0.00075},
    {0.083, 0.011, 0.31, 0.043, 0.00203, 0.00011, 0.0034, 0.0004},
    {0.054, 0.0082, 0.219, 0.045, 0.000673, 0.000041, 0.0015, 0.00023},
    {0.098, 0.012, 0.199, 0.027, 0.00892, 0.00065, 0.0145, 0.0011},
    {0.044, 0.0085, 0.092, 0.019, 0.00397, 0.0003, 0.00657, 0.0006},
    {0.035, 0.006, 0.291, 0.059, 0.00179, 0.00011, 0.00333, 0.0004},
    {0.023, 0.0051, 0.129, 0.033, 0.000756, 0.000023, 0.0017, 0.00024},
    {0.217, 0.017, 1.64, 0.073, 0.0109, 0.00045, 0.0164, 0.0028},
    {0.133, 0.013, 0.858, 0.056, 0.00414, 0.00022, 0.00517, 0.00055},
    {0.099, 0.012, 0.704, 0.076, 0.00167, 0.00012, 0.00237, 0.00033},
    {0.052, 0.0086, 0.331, 0.054, 0.000339, 0.000043, 0.000788, 0.00017},
    {0.407, 0.024, 2.3, 0.054, 0.0133, 0.00046, 0.023, 0.0016},
    {0.886, 0.035, 3.29, 0.071, 0.00902, 0.00028, 0.015, 0.00098},
    {0.455, 0.028, 3.08, 0.1, 0.00336, 0.00013, 0.00668, 0.00055},
    {0.642, 0.037, 3.52, 0.11, 0.00177, 0.000064, 0.00395, 0.00038},
  };

  private AmarPaper() {}

  /** The scales of M1 to M6. */
  static int[] scales(int model, int length) {
    return switch (model) {
      case 1 -> new int[] {1, 3};
      case 2 -> new int[] {2, 5};
      case 3 -> new int[] {1, 5, 14};
      case 4 -> new int[] {1, 6, 7, 8};
      case 5 -> new int[] {10};
      default -> new int[] {1, (int) Math.pow(length, 0.4)};
    };
  }

  /** Their coefficients. The paper prints 0.4 for M3's first, but its β needs 0.5. */
  static double[] alpha(int model) {
    return switch (model) {
      case 1 -> new double[] {0.3, 0.6};
      case 2 -> new double[] {1.9, -1};
      case 3 -> new double[] {0.5, -1, 1.4};
      case 4 -> new double[] {0.5, -4.8, 8.4, -3.2};
      case 5 -> new double[] {0.9};
      default -> new double[] {0.49, 0.49};
    };
  }

  /** The published mean of a measure, in the order of {@link AmarScores#MEASURES}. */
  static double mean(int model, int length, int measure) {
    return row(model, length)[2 * measure];
  }

  /** By how many of the published standard errors a figure is worse than the published one. */
  static double excess(int model, int length, int measure, double figure) {
    return (figure - mean(model, length, measure)) / row(model, length)[2 * measure + 1];
  }

  private static double[] row(int model, int length) {
    return TABLES[(model - 1) * LENGTHS.size() + LENGTHS.indexOf(length)];
  }
}
