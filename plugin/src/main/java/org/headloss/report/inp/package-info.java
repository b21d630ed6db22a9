/** A system's worst case as an input file for EPANET 2. */
@NullMarked
package org.headloss.report.inp;

import org.jspecify.annotations.NullMarked;
