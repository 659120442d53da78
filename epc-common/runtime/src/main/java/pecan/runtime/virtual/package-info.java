/** The virtual world: every node on one thread, with a simulated clock and links, all decided by one seed. */
@NullMarked
package pecan.runtime.virtual;

import org.jspecify.annotations.NullMarked;
