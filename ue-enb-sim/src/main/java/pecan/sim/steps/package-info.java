/** The steps of a scenario, one record each. A record's components are the keys that its step takes. */
@NullMarked
package pecan.sim.steps;

import org.jspecify.annotations.NullMarked;
