/** The messages between neighbouring peers, RFC 6733 §5: capabilities exchange, watchdog and disconnect. */
@NullMarked
package pecan.protocols.diameter.base;

import org.jspecify.annotations.NullMarked;
