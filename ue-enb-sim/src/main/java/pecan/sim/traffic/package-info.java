/** User traffic in a scenario: the hosts at both ends, pings, and numbered flows. */
@NullMarked
package pecan.sim.traffic;

import org.jspecify.annotations.NullMarked;
