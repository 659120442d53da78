/** Gy, between a P-GW and the OCS: credit control (RFC 4006) as TS 32.299 §6.3 and §6.4 use it. */
@NullMarked
package pecan.protocols.diameter.gy;

import org.jspecify.annotations.NullMarked;
