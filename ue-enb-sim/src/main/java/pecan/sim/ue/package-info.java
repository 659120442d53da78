/** A simulated UE. It has its own USIM, derives its own keys, and checks what the network tells it. */
@NullMarked
package pecan.sim.ue;

import org.jspecify.annotations.NullMarked;
