/** Cx between a CSCF and the HSS, TS 29.228 and TS 29.229. */
@NullMarked
package pecan.protocols.diameter.cx;

import org.jspecify.annotations.NullMarked;
