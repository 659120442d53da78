/** SIP (RFC 3261) as text in datagrams, with digest and AKA authentication. It does no I/O. */
@NullMarked
package pecan.protocols.sip;

import org.jspecify.annotations.NullMarked;
