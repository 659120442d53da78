/** Rx between an application function, such as a P-CSCF, and the PCRF, TS 29.214. */
@NullMarked
package pecan.protocols.diameter.rx;

import org.jspecify.annotations.NullMarked;
