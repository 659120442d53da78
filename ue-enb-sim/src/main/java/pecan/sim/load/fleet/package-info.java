/**
 * UEs and eNBs that cost far less than the core that they load: real S1AP and NAS, with no radio between them. All of
 * it runs on the environment's thread.
 */
@NullMarked
package pecan.sim.load.fleet;

import org.jspecify.annotations.NullMarked;
