package org.headloss.ifc.ifcopenshell;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions of Python's stable C API that the binding calls. A {@code Py_ssize_t} is a long,
 * since IfcOpenShell exists for 64-bit platforms only. A null result means that an error is set.
 */
interface LibPython extends Library {
  int FILE_INPUT = 257;

  static LibPython load(String path) {
    // RTLD_NOW | RTLD_GLOBAL: extension modules expect Python's symbols to be in the process.
    int flags = Platform.isWindows() ? -1 : Platform.isMac() ? 0x2 | 0x8 : 0x2 | 0x100;
    return Native.load(
        path,
        LibPython.class,
        Map.of(Library.OPTION_OPEN_FLAGS, flags, Library.OPTION_STRING_ENCODING, "UTF-8"));
  }

  void Py_SetProgramName(Pointer wideName);

  void Py_InitializeEx(int installSignalHandlers);

  void Py_DecRef(@Nullable Pointer object);

  @Nullable Pointer Py_CompileString(String source, String name, int start);

  @Nullable Pointer PyImport_ExecCodeModule(String name, Pointer code);

  @Nullable Pointer PyObject_GetAttrString(Pointer object, String name);

  @Nullable Pointer PyObject_CallObject(Pointer function, Pointer arguments);

  @Nullable Pointer PyObject_Str(Pointer object);

  @Nullable Pointer PyList_New(long size);

  int PyList_Append(Pointer list, Pointer item);

  @Nullable Pointer PyList_AsTuple(Pointer list);

  int PySys_SetObject(String name, Pointer value);

  @Nullable Pointer PyUnicode_FromString(String text);

  @Nullable Pointer PyUnicode_AsEncodedString(Pointer text, String encoding, String errors);

  @Nullable Pointer PyBytes_FromStringAndSize(byte[] bytes, long size);

  @Nullable Pointer PyBytes_AsString(Pointer bytes);

  long PyBytes_Size(Pointer bytes);

  void PyErr_Fetch(PointerByReference type, PointerByReference value, PointerByReference trace);

  void PyErr_Clear();
}
