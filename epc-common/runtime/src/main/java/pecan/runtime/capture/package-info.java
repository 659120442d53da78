/** Recording what crosses the network: each node's tap, and the pcapng file that joins them. */
@NullMarked
package pecan.runtime.capture;

import org.jspecify.annotations.NullMarked;
