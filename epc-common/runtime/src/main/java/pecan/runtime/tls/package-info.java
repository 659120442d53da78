/** TLS with mutual certificates over a node's TCP connections, and the files that hold those. */
@NullMarked
package pecan.runtime.tls;

import org.jspecify.annotations.NullMarked;
