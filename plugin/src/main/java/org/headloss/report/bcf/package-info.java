/** Findings as BCF 2.1 topics, for the modeller's own tools. */
@NullMarked
package org.headloss.report.bcf;

import org.jspecify.annotations.NullMarked;
