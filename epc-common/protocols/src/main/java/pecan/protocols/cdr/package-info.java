/** The gateways' charging data records in BER (TS 32.298), and the files that hold them (TS 32.297). */
@NullMarked
package pecan.protocols.cdr;

import org.jspecify.annotations.NullMarked;
