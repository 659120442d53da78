/** The signalling load test: attaches, and a mix of procedures after them. */
@NullMarked
package pecan.sim.load.attach;

import org.jspecify.annotations.NullMarked;
