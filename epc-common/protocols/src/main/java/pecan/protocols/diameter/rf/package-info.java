/** Rf, between a gateway and the OFCS: Diameter accounting (RFC 6733 §9) as TS 32.299 §6.1 and §6.2 use it. */
@NullMarked
package pecan.protocols.diameter.rf;

import org.jspecify.annotations.NullMarked;
