/** The main job: read models, assess them, and write the outputs safely. */
@NullMarked
package org.headloss.check;

import org.jspecify.annotations.NullMarked;
