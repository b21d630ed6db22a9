package org.headloss.ifc.ifcopenshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.headloss.calc.text.InputException;
import org.headloss.calc.text.Text;
import org.headloss.ifc.geometry.Mesh;
import org.headloss.ifc.step.PlainCopy;
import org.jspecify.annotations.Nullable;

/** IfcOpenShell, reached through its Python package. Paths go in as arguments, never as code. */
public final class IfcOpenShell implements Toolkit {
  private static @Nullable Python interpreter;
  private static @Nullable IfcOpenShell loaded;

  private final Python python;
  private final String executable;
  private final Pointer bridge;
  private final String name;

  private IfcOpenShell(Python python, String executable) {
    this.python = python;
    this.executable = executable;
    String source = Installation.script("bridge.py");
    bridge = python.call(scope -> scope.keep(scope.module("headloss_bridge", source)));
    byte[] version = python.call(scope -> scope.read(scope.invoke(bridge, "version")));
    name = "IfcOpenShell " + new String(version, UTF_8);
  }

  /**
   * Loads the library, once for the life of the process.
   *
   * @param environment gives {@code HEADLOSS_PYTHON} or {@code PATH}
   * @throws InputException if it is not installed; the message says what to do
   */
  public static synchronized Toolkit load(Map<String, String> environment) {
    if (loaded == null) {
      Installation installation = Installation.find(environment);
      try {
        if (interpreter == null) {
          interpreter = new Python(installation);
        }
        loaded = new IfcOpenShell(interpreter, installation.executable());
      } catch (PythonException e) {
        throw notInstalled(installation.executable(), e);
      } catch (LinkageError e) {
        String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
        throw new InputException(
            Text.of("ifcopenshell.cannot-load", installation.library(), cause), e);
      }
    }
    return loaded;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Model open(Path file) {
    Pointer handle =
        with(file, (scope, path) -> scope.keep(scope.invoke(bridge, "open_model", path)));
    return new OpenModel(file, handle);
  }

  @Override
  public List<Violation> validate(Path file) {
    byte[] answer = with(file, (scope, path) -> scope.read(scope.invoke(bridge, "validate", path)));
    String[] fields = new String(answer, UTF_8).split("\0", -1);
    List<Violation> violations = new ArrayList<>();
    for (int i = 0; i + 2 < fields.length; i += 3) {
      long record = fields[i].isEmpty() ? -1 : Long.parseLong(fields[i]);
      violations.add(new Violation(record, fields[i + 1], fields[i + 2]));
    }
    return violations;
  }

  private <T> T with(Path file, BiFunction<Python.Scope, Pointer, T> work) {
    try (PlainCopy plain = PlainCopy.of(file)) {
      byte[] path = plain.path().toAbsolutePath().toString().getBytes(UTF_8);
      return python.call(scope -> work.apply(scope, scope.bytes(path)));
    } catch (PythonException e) {
      throw refusal(file, e);
    }
  }

  private InputException refusal(Path file, PythonException e) {
    String fileName = String.valueOf(file.getFileName());
    if (e.type().equals("ModuleNotFoundError")) {
      return notInstalled(executable, e);
    }
    if (e.type().equals("SchemaError")) {
      String schema = e.summary().substring(e.summary().lastIndexOf(' ') + 1);
      return new InputException(Text.of("ifcopenshell.unknown-schema", fileName, name, schema), e);
    }
    return new InputException(Text.of("ifcopenshell.failed", fileName, name, e.summary()), e);
  }

  private static InputException notInstalled(String executable, PythonException e) {
    return new InputException(Text.of("ifcopenshell.not-installed", executable, e.summary()), e);
  }

  private final class OpenModel implements Model {
    private final Path file;
    private @Nullable Pointer handle;

    OpenModel(Path file, Pointer handle) {
      this.file = file;
      this.handle = handle;
    }

    @Override
    public synchronized Map<Long, Mesh> meshes(long[] products) {
      Pointer model = handle;
      if (model == null) {
        throw new IllegalStateException(file + " is closed");
      }
      ByteBuffer ids = ByteBuffer.allocate(products.length * Long.BYTES);
      ids.order(ByteOrder.nativeOrder()).asLongBuffer().put(products);
      try {
        return unpack(
            python.call(
                scope ->
                    scope.read(scope.invoke(bridge, "meshes", model, scope.bytes(ids.array())))));
      } catch (PythonException e) {
        throw refusal(file, e);
      }
    }

    @Override
    public synchronized void close() {
      Pointer model = handle;
      handle = null;
      if (model != null) {
        python.call(scope -> scope.own(model));
      }
    }
  }

  private static Map<Long, Mesh> unpack(byte[] answer) {
    ByteBuffer in = ByteBuffer.wrap(answer).order(ByteOrder.nativeOrder());
    Map<Long, Mesh> meshes = new LinkedHashMap<>();
    while (in.hasRemaining()) {
      long product = in.getLong();
      double[] coordinates = new double[in.getInt()];
      int[] triangles = new int[in.getInt()];
      in.asDoubleBuffer().get(coordinates);
      in.position(in.position() + coordinates.length * Double.BYTES);
      in.asIntBuffer().get(triangles);
      in.position(in.position() + triangles.length * Integer.BYTES);
      meshes.put(product, new Mesh(coordinates, triangles));
    }
    return meshes;
  }
}
