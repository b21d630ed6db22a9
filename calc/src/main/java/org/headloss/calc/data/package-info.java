/** Reads the tables, rules and vocabularies that ship with the program or that users add. */
@NullMarked
package org.headloss.calc.data;

import org.jspecify.annotations.NullMarked;
