/**
 * Everything the program says, held as keys and values until it is shown in a language. The key
 * {@code area.name} is looked up in {@code org/headloss/messages/area.en.properties} or {@code
 * .ja.properties}.
 */
@NullMarked
package org.headloss.calc.text;

import org.jspecify.annotations.NullMarked;
