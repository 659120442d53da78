/** SCTP on a node's environment. */
@NullMarked
package pecan.runtime.sctp;

import org.jspecify.annotations.NullMarked;
