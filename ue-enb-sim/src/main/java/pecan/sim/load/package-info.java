/**
 * Load tests: many UEs attached for real, and a generator that drives packets through their bearers. Unlike the rest of
 * the simulator it runs only live, with a thread, ports and a clock of its own.
 */
@NullMarked
package pecan.sim.load;

import org.jspecify.annotations.NullMarked;
