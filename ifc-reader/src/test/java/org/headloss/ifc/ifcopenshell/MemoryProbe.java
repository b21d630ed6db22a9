package org.headloss.ifc.ifcopenshell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Opens, meshes and closes 200 models, and prints the peak resident kB of its process and its
 * workers together in each hundred. Arguments: Python, the model, a product's record number.
 */
final class MemoryProbe {
  private MemoryProbe() {}

  public static void main(String[] args) throws IOException {
    Toolkit toolkit = IfcOpenShell.load(Map.of("HEADLOSS_PYTHON", args[0]));
    long[] peaks = new long[2];
    for (int model = 0; model < 200; model++) {
      try (Toolkit.Model open = toolkit.open(Path.of(args[1]))) {
        if (open.meshes(new long[] {Long.parseLong(args[2])}).isEmpty()) {
          throw new AssertionError("No mesh");
        }
        long resident = kilobytes(ProcessHandle.current());
        for (ProcessHandle worker : ProcessHandle.current().children().toList()) {
          resident += kilobytes(worker);
        }
        peaks[model / 100] = Math.max(peaks[model / 100], resident);
      }
    }
    System.out.println(peaks[0] + " " + peaks[1]);
  }

  private static long kilobytes(ProcessHandle process) throws IOException {
    String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
    return Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
  }
}
