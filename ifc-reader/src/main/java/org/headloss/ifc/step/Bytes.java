package org.headloss.ifc.step;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * A file's content by long address, safe for concurrent readers. A large file is mapped in pieces,
 * so that it costs no heap and may be longer than any array.
 */
final class Bytes {
  /** Up to this size a file is read whole, which leaves no mapping to lock it on Windows. */
  private static final int SMALL = 4 * Limits.MEGABYTE;

  private static final int PIECE = 1 << 30;

  private final ByteBuffer[] pieces;
  private final long size;

  private Bytes(ByteBuffer[] pieces, long size) {
    this.pieces = pieces;
    this.size = size;
  }

  static Bytes of(byte[] content) {
    return new Bytes(new ByteBuffer[] {ByteBuffer.wrap(content)}, content.length);
  }

  /** The content, which stays readable after the channel is closed. */
  static Bytes of(FileChannel channel) throws IOException {
    long size = channel.size();
    if (size <= SMALL) {
      ByteBuffer whole = ByteBuffer.allocate((int) size);
      int read = 0;
      while (whole.hasRemaining() && read >= 0) {
        read = channel.read(whole, whole.position());
      }
      return new Bytes(new ByteBuffer[] {whole}, whole.position());
    }
    ByteBuffer[] pieces = new ByteBuffer[(int) ((size + PIECE - 1) / PIECE)];
    for (int i = 0; i < pieces.length; i++) {
      long start = (long) i * PIECE;
      pieces[i] = channel.map(FileChannel.MapMode.READ_ONLY, start, Math.min(PIECE, size - start));
    }
    return new Bytes(pieces, size);
  }

  long size() {
    return size;
  }

  byte[] slice(long from, long to) {
    byte[] slice = new byte[(int) (to - from)];
    copy(from, slice, slice.length);
    return slice;
  }

  void copy(long from, byte[] target, int length) {
    for (int done = 0; done < length; ) {
      int within = (int) ((from + done) % PIECE);
      int count = Math.min(length - done, PIECE - within);
      pieces[(int) ((from + done) / PIECE)].get(within, target, done, count);
      done += count;
    }
  }

  /** The line that holds this address, from 1. Only errors ask, so nothing is counted before. */
  long lineAt(long address) {
    byte[] block = new byte[1 << 16];
    long line = 1;
    for (long at = 0; at < address; at += block.length) {
      int length = (int) Math.min(block.length, address - at);
      copy(at, block, length);
      for (int i = 0; i < length; i++) {
        line += block[i] == '\n' ? 1 : 0;
      }
    }
    return line;
  }
}
