package org.headloss.ifc.ifcopenshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link Worker}'s own side. It answers calls until its input ends, as it does with its parent.
 */
final class WorkerMain {
  /** Begins each answer, since native code may print to the same stream. */
  static final long ANSWER = 0x00FF_686C_6F73_73FEL;

  private final DataInputStream in = new DataInputStream(System.in);
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));

  private WorkerMain() {}

  public static void main(String[] args) throws IOException {
    try {
      new WorkerMain().serve();
    } catch (EOFException parentHasGone) {
      System.exit(0);
    }
  }

  private void serve() throws IOException {
    String source = in.readUTF();
    String executable = in.readUTF();
    String library = in.readUTF();
    List<String> searchPath = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      searchPath.add(in.readUTF());
    }
    try {
      Python python = new Python(new Installation(executable, library, searchPath), source);
      answer("", new byte[0]);
      while (true) {
        call(python, in.readUTF(), in.readNBytes(in.readInt()));
      }
    } catch (PythonException e) {
      answer(e.type, e.detail.getBytes(UTF_8));
    } catch (LinkageError e) {
      answer(PythonException.NOT_LOADED, String.valueOf(e.getMessage()).getBytes(UTF_8));
    }
  }

  private void call(Python python, String function, byte[] argument) throws IOException {
    try {
      answer("", python.call(function, argument));
    } catch (PythonException e) {
      answer(e.type.isEmpty() ? "Exception" : e.type, e.detail.getBytes(UTF_8));
    }
  }

  /** {@code error} is the exception's type, or empty. */
  private void answer(String error, byte[] content) throws IOException {
    out.writeLong(ANSWER);
    out.writeUTF(error);
    out.writeInt(content.length);
    out.write(content);
    out.flush();
  }
}
