package org.headloss.ifc.writeback;

/**
 * GlobalIds made from names, so that a set keeps its id from run to run: version 8 UUIDs from a
 * 128-bit hash. A cryptographic digest would add nothing but its start-up time.
 */
final class GlobalIds {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  private GlobalIds() {}

  static String of(String name) {
    long high = 0x6865_6164_6C6F_7373L;
    long low = name.length();
    for (int i = 0; i < name.length(); i++) {
      high = mix(high + name.charAt(i)) + low;
      low = Long.rotateLeft(low, 29) ^ high;
    }
    high += mix(low);
    low += mix(high);
    high = (high & ~0xF000L) | 0x8000L;
    low = (low >>> 2) | Long.MIN_VALUE;
    char[] id = new char[22];
    for (int i = id.length - 1; i >= 0; i--) {
      id[i] = DIGITS.charAt((int) low & 63);
      low = (low >>> 6) | (high << 58);
      high >>>= 6;
    }
    return new String(id);
  }

  /** SplitMix64's finaliser. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
