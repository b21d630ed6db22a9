/** What a check and an inspection show on the terminal. */
@NullMarked
package org.headloss.report.terminal;

import org.jspecify.annotations.NullMarked;
