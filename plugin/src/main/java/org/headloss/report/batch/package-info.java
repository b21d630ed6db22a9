/** What a run over many models adds to their own reports: an index, a table and JUnit XML. */
@NullMarked
package org.headloss.report.batch;

import org.jspecify.annotations.NullMarked;
