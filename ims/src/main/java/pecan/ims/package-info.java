/** The call server: P-CSCF towards UEs and the PCRF, I-CSCF and S-CSCF towards the HSS and other networks. */
@NullMarked
package pecan.ims;

import org.jspecify.annotations.NullMarked;
