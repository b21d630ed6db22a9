package org.headloss.ifc.step;

/** The sizes past which a file is refused. Each is well above real use. */
final class Limits {
  static final int MEGABYTE = 1 << 20;
  static final long GIGABYTE = 1L << 30;

  static final long FILE_BYTES = 32 * GIGABYTE;
  static final long UNPACKED_BYTES = 16 * GIGABYTE;

  /** Models pack by 5 to 30 times; a deliberate bomb by about 1,000. */
  static final int PACKING_RATIO = 200;

  static final int RECORD_BYTES = 128 * MEGABYTE;
  static final int STRING_BYTES = 16 * MEGABYTE;
  static final int RECORDS = 400_000_000;
  static final int ID_DIGITS = 18;
  static final long FIRST_ID_TOO_LONG = 1_000_000_000_000_000_000L;
  static final int TYPES = 10_000;
  static final int TYPE_NAME_BYTES = 256;
  static final int NESTING = 64;

  /** A relation joins one record to many. Only a set of property sets makes both sides plural. */
  static final int MANY_TO_MANY = 256;

  private Limits() {}
}
