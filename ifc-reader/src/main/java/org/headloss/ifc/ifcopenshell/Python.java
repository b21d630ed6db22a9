package org.headloss.ifc.ifcopenshell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The process's one embedded interpreter. Every call runs on one thread and holds the interpreter
 * lock. The lock alone would not do: Python hands it over in the middle of a call, and the
 * validator switches global settings while it runs.
 */
final class Python {
  /** Python and the kernel recurse far deeper than a Java thread's usual stack allows. */
  private static final long STACK_BYTES = 64L << 20;

  private final LibPython api;
  private final Executor thread = Executors.newSingleThreadExecutor(Python::newThread);

  /** Python keeps this address, so the memory must live as long as the interpreter. */
  private final Memory programName;

  Python(Installation installation) {
    api = LibPython.load(installation.library());
    programName = new Memory((installation.executable().length() + 1L) * Native.WCHAR_SIZE);
    programName.setWideString(0, installation.executable());
    onThread(this::initialise);
    call(scope -> scope.setSearchPath(installation.searchPath()));
  }

  /** Does some work under the lock, and then releases the objects that it made. */
  <T> T call(Function<Scope, T> work) {
    return onThread(
        () -> {
          int state = api.PyGILState_Ensure();
          Scope scope = new Scope();
          try {
            return work.apply(scope);
          } finally {
            scope.owned.forEach(api::Py_DecRef);
            api.PyGILState_Release(state);
          }
        });
  }

  private boolean initialise() {
    boolean first = api.Py_IsInitialized() == 0;
    if (first) {
      api.Py_SetProgramName(programName);
      api.Py_InitializeEx(0);
      api.PyEval_SaveThread();
    }
    return first;
  }

  private <T> T onThread(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, thread).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "python", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** The objects of one call. A failure in Python is a {@link PythonException}. */
  final class Scope {
    private final List<Pointer> owned = new ArrayList<>();

    Pointer module(String name, String source) {
      Pointer code = own(api.Py_CompileString(source, name, LibPython.FILE_INPUT));
      return own(api.PyImport_ExecCodeModule(name, code));
    }

    Pointer invoke(Pointer module, String function, Pointer... arguments) {
      Pointer tuple = own(api.PyList_AsTuple(list(List.of(arguments))));
      return own(api.PyObject_CallObject(own(api.PyObject_GetAttrString(module, function)), tuple));
    }

    Pointer bytes(byte[] bytes) {
      return own(api.PyBytes_FromStringAndSize(bytes, bytes.length));
    }

    /** A copy of a bytes object's content. */
    byte[] read(Pointer bytes) {
      Pointer start = api.PyBytes_AsString(bytes);
      if (start == null) {
        throw raised();
      }
      return start.getByteArray(0, Math.toIntExact(api.PyBytes_Size(bytes)));
    }

    /** Lets an object outlive the call, until a later one {@linkplain #own owns} it again. */
    Pointer keep(Pointer object) {
      owned.remove(object);
      return object;
    }

    /** Takes over a reference, to release it when the call ends. */
    Pointer own(@Nullable Pointer object) {
      if (object == null) {
        throw raised();
      }
      owned.add(object);
      return object;
    }

    private Pointer setSearchPath(List<String> folders) {
      Pointer path = list(folders.stream().map(f -> own(api.PyUnicode_FromString(f))).toList());
      check(api.PySys_SetObject("path", path));
      return path;
    }

    private Pointer list(List<Pointer> items) {
      Pointer list = own(api.PyList_New(0));
      for (Pointer item : items) {
        check(api.PyList_Append(list, item));
      }
      return list;
    }

    private void check(int status) {
      if (status != 0) {
        throw raised();
      }
    }

    private PythonException raised() {
      PointerByReference type = new PointerByReference();
      PointerByReference value = new PointerByReference();
      PointerByReference trace = new PointerByReference();
      api.PyErr_Fetch(type, value, trace);
      Pointer name =
          type.getValue() == null ? null : api.PyObject_GetAttrString(type.getValue(), "__name__");
      PythonException raised = new PythonException(text(name), text(value.getValue()));
      api.PyErr_Clear();
      api.Py_DecRef(name);
      for (PointerByReference part : List.of(type, value, trace)) {
        api.Py_DecRef(part.getValue());
      }
      return raised;
    }

    /** Empty where that fails too. */
    private String text(@Nullable Pointer object) {
      Pointer text = object == null ? null : api.PyObject_Str(object);
      Pointer bytes = text == null ? null : api.PyUnicode_AsEncodedString(text, "utf-8", "replace");
      api.Py_DecRef(text);
      return bytes == null ? "" : new String(read(own(bytes)), UTF_8);
    }
  }
}
