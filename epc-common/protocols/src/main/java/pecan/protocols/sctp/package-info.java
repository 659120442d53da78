/**
 * A single-homed SCTP endpoint (RFC 9260) without I/O, threads or clocks. Clause numbers in this package are that
 * RFC's. One thread makes every call to an endpoint and its associations, and runs their timers.
 */
@NullMarked
package pecan.protocols.sctp;

import org.jspecify.annotations.NullMarked;
