/** The SIP user agents of the simulator: phones, the media server, their calls and their media. */
@NullMarked
package pecan.sim.ims;

import org.jspecify.annotations.NullMarked;
