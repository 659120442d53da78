/** The air between simulated UEs and eNBs: cells, and links that carry real RRC and PDCP. */
@NullMarked
package pecan.sim.radio;

import org.jspecify.annotations.NullMarked;
