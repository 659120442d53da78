/** The live world: a Netty event loop for each node, real sockets and the system's clock. */
@NullMarked
package pecan.runtime.live;

import org.jspecify.annotations.NullMarked;
