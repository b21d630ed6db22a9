/**
 * Turns IFC models into pipework: which elements belong to it, what each is, and its size. {@link
 * org.headloss.ifc.piping.PipingReader} is the entry point.
 */
@NullMarked
package org.headloss.ifc.piping;

import org.jspecify.annotations.NullMarked;
