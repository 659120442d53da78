/**
 * Offline charging in a gateway (TS 32.251): a meter for each bearer, whose records go through a spool to the OFCS.
 */
@NullMarked
package pecan.userplane.charging;

import org.jspecify.annotations.NullMarked;
