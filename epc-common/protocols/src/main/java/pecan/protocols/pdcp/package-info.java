/** PDCP (TS 36.323): numbering, integrity protection and ciphering on the simulated radio link. */
@NullMarked
package pecan.protocols.pdcp;

import org.jspecify.annotations.NullMarked;
