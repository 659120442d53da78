/**
 * IP packets, read and written where they lie in a buffer: headers, ICMP answers, and the fields and first bytes that
 * rules match. Nothing here allocates for a packet.
 */
@NullMarked
package pecan.userplane.packet;

import org.jspecify.annotations.NullMarked;
