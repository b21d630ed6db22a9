/** What every output format is written from. Each format has a package of its own below. */
@NullMarked
package org.headloss.report;

import org.jspecify.annotations.NullMarked;
