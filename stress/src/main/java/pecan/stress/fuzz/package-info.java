/** Feeds every parser with what Jazzer makes of real messages and files. {@code stress/fuzz} runs it. */
@NullMarked
package pecan.stress.fuzz;

import org.jspecify.annotations.NullMarked;
