package org.headloss.calc.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes a text file that a user saved: UTF-8, UTF-16 or Shift_JIS, marked or not. */
public final class TextDecoder {
  private TextDecoder() {}

  /** The text without its byte-order mark; {@code name} is for the error. */
  public static String decode(byte[] bytes, String name) {
    String text =
        strictly(bytes, unicode(bytes))
            .or(() -> strictly(bytes, Charset.forName("windows-31j")))
            .orElseThrow(() -> new InputException(Text.of("common.unknown-encoding", name)));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset unicode(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return UTF_16;
    }
    return bytes[0] == 0 ? UTF_16BE : bytes[1] == 0 ? UTF_16LE : UTF_8;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
