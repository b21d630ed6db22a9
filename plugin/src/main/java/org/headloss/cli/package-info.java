/** The command line: one class a subcommand, and {@link org.headloss.cli.Main} to start them. */
@NullMarked
package org.headloss.cli;

import org.jspecify.annotations.NullMarked;
