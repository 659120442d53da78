/** The forwarding engine as an S-GW's or a P-GW's control plane sees it: tunnels with owners. */
@NullMarked
package pecan.userplane.gateway;

import org.jspecify.annotations.NullMarked;
