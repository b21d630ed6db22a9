/**
 * What the engineer states, as typed keys. One list of keys drives the criteria reader, its JSON
 * Schema and the test that holds the manual to the code.
 */
@NullMarked
package org.headloss.calc.settings;

import org.jspecify.annotations.NullMarked;
