/** The simulator: everything that stands outside the core. */
@NullMarked
package pecan.sim;

import org.jspecify.annotations.NullMarked;
