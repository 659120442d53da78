/** GTP', which carries charging data records from a gateway to the OFCS (TS 32.295). */
@NullMarked
package pecan.protocols.gtpprime;

import org.jspecify.annotations.NullMarked;
