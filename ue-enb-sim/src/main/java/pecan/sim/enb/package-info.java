/** A simulated eNB: real S1AP and GTP-U towards the core, and RRC and PDCP towards simulated UEs. */
@NullMarked
package pecan.sim.enb;

import org.jspecify.annotations.NullMarked;
