/** IP addresses as plain values, and the packets that the simulator and the capture build. */
@NullMarked
package pecan.protocols.ip;

import org.jspecify.annotations.NullMarked;
