package org.headloss.testmodels;

/** A pipe's nominal size and outer diameter. */
record Size(int nominalMm, double outerMm) {

  /** Steel pipe to JIS G 3452. */
  static Size jis(int nominalMm) {
    return new Size(
        nominalMm,
        switch (nominalMm) {
          case 15 -> 21.7;
          case 20 -> 27.2;
          case 25 -> 34.0;
          case 32 -> 42.7;
          case 40 -> 48.6;
          case 50 -> 60.5;
          case 65 -> 76.3;
          case 80 -> 89.1;
          case 90 -> 101.6;
          case 100 -> 114.3;
          case 125 -> 139.8;
          case 150 -> 165.2;
          case 200 -> 216.3;
          case 250 -> 267.4;
          case 300 -> 318.5;
          default -> throw new IllegalArgumentException("No JIS pipe is " + nominalMm + "A");
        });
  }

  /** From a fitting's centre to its port, in metres. */
  double leg() {
    return nominalMm / 1000.0;
  }
}
