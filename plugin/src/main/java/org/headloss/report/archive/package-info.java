/** Zip archives of XML files, which is what both XLSX and BCF are. */
@NullMarked
package org.headloss.report.archive;

import org.jspecify.annotations.NullMarked;
