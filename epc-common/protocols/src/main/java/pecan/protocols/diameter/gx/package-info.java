/** Gx between P-GW and PCRF, TS 29.212. */
@NullMarked
package pecan.protocols.diameter.gx;

import org.jspecify.annotations.NullMarked;
