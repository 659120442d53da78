/** The Offline Charging System: it takes the gateways' records over GTP', stores them, and writes CDR files. */
@NullMarked
package pecan.ofcs;

import org.jspecify.annotations.NullMarked;
