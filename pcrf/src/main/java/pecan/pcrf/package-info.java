/** The Policy and Charging Rules Function: it decides each session's QoS over Gx (TS 29.212). */
@NullMarked
package pecan.pcrf;

import org.jspecify.annotations.NullMarked;
