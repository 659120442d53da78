/** The forwarding engine as a gateway's control thread sees it, and GTP-U path management (TS 29.281 §7). */
@NullMarked
package pecan.userplane;

import org.jspecify.annotations.NullMarked;
