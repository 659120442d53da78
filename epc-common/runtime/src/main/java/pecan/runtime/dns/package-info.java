/** DNS queries on a node's own thread and network, and the discovery of services with them. */
@NullMarked
package pecan.runtime.dns;

import org.jspecify.annotations.NullMarked;
