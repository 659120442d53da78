/** Scenario files: what they can say, and how they are played against a core in either world. */
@NullMarked
package pecan.sim.scenario;

import org.jspecify.annotations.NullMarked;
