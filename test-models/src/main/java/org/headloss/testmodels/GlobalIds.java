package org.headloss.testmodels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;

/** GlobalIds that look random and depend only on a key. */
final class GlobalIds {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  private GlobalIds() {}

  static String of(String key) {
    UUID uuid = UUID.nameUUIDFromBytes(key.getBytes(UTF_8));
    long high = uuid.getMostSignificantBits();
    long low = uuid.getLeastSignificantBits();
    char[] id = new char[22];
    for (int i = id.length - 1; i >= 0; i--) {
      id[i] = DIGITS.charAt((int) (low & 63));
      low = (low >>> 6) | (high << 58);
      high >>>= 6;
    }
    return new String(id);
  }
}
