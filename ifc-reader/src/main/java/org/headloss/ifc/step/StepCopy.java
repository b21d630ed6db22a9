package org.headloss.ifc.step;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.BitSet;

/**
 * Writes a file's own bytes with new records at the end of its data, in the file's encoding and
 * with its line ends. Dropping those records from the copy gives the original again.
 */
public final class StepCopy {
  private static final int BLOCK = 1 << 16;

  private final StepFile file;
  private final Bytes original;
  private final OutputStream out;
  private final String lineEnd;
  private final byte[] block = new byte[BLOCK];
  private long lastId;

  private StepCopy(StepFile file, OutputStream target) {
    this.file = file;
    original = file.source().bytes();
    Charset wide = file.source().wide();
    out = new BufferedOutputStream(wide == null ? target : new Widening(target, wide), BLOCK);
    String head = Source.head(original, BLOCK);
    int feed = head.indexOf('\n');
    if (feed < 0) {
      lineEnd = head.contains("\r") ? "\r" : "\n";
    } else {
      lineEnd = head.startsWith("\r", feed - 1) ? "\r\n" : "\n";
    }
  }

  /** Copies the file up to the end of its data, but for what the removal takes out. */
  public static StepCopy begin(StepFile file, Removal removal, OutputStream out)
      throws IOException {
    StepCopy copy = new StepCopy(file, out);
    copy.copyData(removal);
    copy.lastId = removal.highestId();

    return copy;
  }

  /** Adds a record such as {@code IFCLABEL('a')}, in ASCII, and gives the reference to it. */
  public String add(CharSequence record) throws IOException {
    if (++lastId >= Limits.FIRST_ID_TOO_LONG) {
      throw file.source().error("step.no-ids-left");
    }
    String reference = "#" + lastId;
    out.write((reference + "=" + record + ";" + lineEnd).getBytes(US_ASCII));
    return reference;
  }

  /** Copies the rest of the file. The stream stays open. */
  public void finish() throws IOException {
    copy(file.dataEnd(), original.size());
    out.flush();
  }

  private void copyData(Removal removal) throws IOException {
    BitSet changed = removal.changed();
    long done = 0;
    for (int at = changed.nextSetBit(0); at >= 0; at = changed.nextSetBit(at + 1)) {
      copy(done, file.index().start(at));
      done = file.index().end(at);
      byte[] replacement = removal.replacement(at);
      if (replacement != null) {
        out.write(replacement);
      } else {
        byte[] next = original.slice(done, done + 2);
        done += next[0] == '\r' && next[1] == '\n' ? 2 : next[0] == '\r' || next[0] == '\n' ? 1 : 0;
      }
    }
    copy(done, file.dataEnd());
  }

  private void copy(long from, long to) throws IOException {
    for (long at = from; at < to; at += BLOCK) {
      int length = (int) Math.min(BLOCK, to - at);
      original.copy(at, block, length);
      out.write(block, 0, length);
    }
  }
}
