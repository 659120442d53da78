/**
 * What the packet logic and the load generators need of a machine: datagrams in batches, a TUN device, and a way to
 * wait.
 */
@NullMarked
package pecan.userplane.port;

import org.jspecify.annotations.NullMarked;
