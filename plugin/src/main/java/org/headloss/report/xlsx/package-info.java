/**
 * The calculation sheet as a workbook with live formulas.
 *
 * <p>The file is written here and not by a library. A formula has to carry its value, for viewers
 * that do not calculate; fastexcel cannot write one and stamps the time, and Apache POI is a large
 * library to load for one sheet.
 */
@NullMarked
package org.headloss.report.xlsx;

import org.jspecify.annotations.NullMarked;
