package org.headloss.ifc.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Turns UTF-8 back into the UTF-16 that a file was saved in, however the writes are cut. */
final class Widening extends OutputStream {
  private final OutputStream out;
  private final Charset wide;
  private final CharsetDecoder decoder = UTF_8.newDecoder();

  /** The start of a character whose other bytes have not come yet. */
  private ByteBuffer held = ByteBuffer.allocate(0);

  Widening(OutputStream out, Charset wide) {
    this.out = out;
    this.wide = wide;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    held =
        ByteBuffer.allocate(held.remaining() + length).put(held).put(bytes, offset, length).flip();
    CharBuffer text = CharBuffer.allocate(held.remaining());
    decoder.decode(held, text, false);
    out.write(text.flip().toString().getBytes(wide));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
