/**
 * IfcOpenShell as an optional geometry kernel and validator. Callers see {@link
 * org.headloss.ifc.ifcopenshell.Toolkit}. Behind it, in a worker process, JNA loads the user's
 * libpython and calls the package through Python's stable C API. The caller's process never loads
 * native code.
 */
@NullMarked
package org.headloss.ifc.ifcopenshell;

import org.jspecify.annotations.NullMarked;
