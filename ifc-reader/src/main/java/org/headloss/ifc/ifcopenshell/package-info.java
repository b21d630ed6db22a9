/**
 * IfcOpenShell as an optional geometry kernel and validator. Callers see {@link
 * org.headloss.ifc.ifcopenshell.Toolkit}; behind it, JNA loads the user's libpython and calls the
 * package through Python's stable C API. No native code is loaded before {@link
 * org.headloss.ifc.ifcopenshell.IfcOpenShell#load}.
 */
@NullMarked
package org.headloss.ifc.ifcopenshell;

import org.jspecify.annotations.NullMarked;
