/**
 * GTP-U, TS 29.281, as immutable values for signalling and display. The fast path reads and rewrites headers in place,
 * and does not use these.
 */
@NullMarked
package pecan.protocols.gtpu;

import org.jspecify.annotations.NullMarked;
