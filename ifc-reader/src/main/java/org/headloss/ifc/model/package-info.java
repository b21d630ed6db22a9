/**
 * What the records of an IFC file mean, apart from geometry: its schema and units, and each
 * product's type, properties, materials, systems, storey and ports. The entry point is {@link
 * org.headloss.ifc.model.IfcModel}. Everything is decoded on demand and safe for threads.
 */
@NullMarked
package org.headloss.ifc.model;

import org.jspecify.annotations.NullMarked;
