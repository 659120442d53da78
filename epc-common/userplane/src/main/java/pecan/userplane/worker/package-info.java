/** Runs a forwarder: on a thread of its own over real ports, or on the node's thread in a virtual world. */
@NullMarked
package pecan.userplane.worker;

import org.jspecify.annotations.NullMarked;
