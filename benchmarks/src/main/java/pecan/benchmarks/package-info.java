/** Benchmarks of the user plane. */
@NullMarked
package pecan.benchmarks;

import org.jspecify.annotations.NullMarked;
