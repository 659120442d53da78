/** SIP transactions over UDP, RFC 3261 §17, for the call server and the simulated terminals alike. */
@NullMarked
package pecan.runtime.sip;

import org.jspecify.annotations.NullMarked;
