/** The criteria file that {@code headloss init} drafts for a model. */
@NullMarked
package org.headloss.report.draft;

import org.jspecify.annotations.NullMarked;
