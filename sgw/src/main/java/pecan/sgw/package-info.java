/** The Serving Gateway: the anchor of a UE's bearers between its eNB and its P-GWs. */
@NullMarked
package pecan.sgw;

import org.jspecify.annotations.NullMarked;
