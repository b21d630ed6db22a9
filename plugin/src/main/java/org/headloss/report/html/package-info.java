/**
 * The report that is read in a browser and printed as the submission. Records here hold figures as
 * they are printed; the templates, styles and scripts beside them in the resources lay them out.
 */
@NullMarked
package org.headloss.report.html;

import org.jspecify.annotations.NullMarked;
