/** Reads a criteria file, in YAML or JSON as people save it, and drafts one for a model. */
@NullMarked
package org.headloss.criteria;

import org.jspecify.annotations.NullMarked;
