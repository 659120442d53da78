/**
 * The packet logic, which is the same over every port. It has no thread, socket or native call of its own: one worker
 * owns each forwarder and all that it holds.
 */
@NullMarked
package pecan.userplane.forwarding;

import org.jspecify.annotations.NullMarked;
