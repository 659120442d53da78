/** The audit, which compares the nodes with each other and with the simulator. */
@NullMarked
package pecan.sim.audit;

import org.jspecify.annotations.NullMarked;
