/** Session descriptions (RFC 8866), with the QoS preconditions of RFC 3312. */
@NullMarked
package pecan.protocols.sdp;

import org.jspecify.annotations.NullMarked;
