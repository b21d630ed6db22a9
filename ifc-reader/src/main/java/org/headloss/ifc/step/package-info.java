/**
 * The STEP physical file (ISO 10303-21), with no knowledge of IFC's schema. {@link
 * org.headloss.ifc.step.StepFile} scans a file once into an index of primitive arrays; an {@link
 * org.headloss.ifc.step.Entity} decodes only the arguments that are asked for.
 */
@NullMarked
package org.headloss.ifc.step;

import org.jspecify.annotations.NullMarked;
