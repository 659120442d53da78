/** The data load test: a generator that drives packets through the bearers of attached UEs. */
@NullMarked
package pecan.sim.load.data;

import org.jspecify.annotations.NullMarked;
