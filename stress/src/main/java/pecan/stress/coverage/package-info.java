/** Measures how much of the nodes {@code epc chaos} reaches. {@code stress/coverage} runs it. */
@NullMarked
package pecan.stress.coverage;

import org.jspecify.annotations.NullMarked;
