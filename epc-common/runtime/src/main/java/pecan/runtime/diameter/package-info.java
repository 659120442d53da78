/** The Diameter base protocol over TCP (RFC 6733): connections, watchdogs, reconnection, requests and answers. */
@NullMarked
package pecan.runtime.diameter;

import org.jspecify.annotations.NullMarked;
