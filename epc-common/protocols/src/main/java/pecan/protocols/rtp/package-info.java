/** RTP and RTCP, RFC 3550, as far as the simulated media need them. */
@NullMarked
package pecan.protocols.rtp;

import org.jspecify.annotations.NullMarked;
