/** Results and inspections for scripts: always SI, with the unit in each field's name. */
@NullMarked
package org.headloss.report.json;

import org.jspecify.annotations.NullMarked;
