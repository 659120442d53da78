/**
 * What the load tests share: pacing, provisioning, and reading a core's use and health. Unlike the rest of the
 * simulator they run only live, with threads, ports and a clock of their own.
 */
@NullMarked
package pecan.sim.load;

import org.jspecify.annotations.NullMarked;
