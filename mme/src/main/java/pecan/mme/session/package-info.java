/** A UE's PDN connections and bearers, and the S11 requests that keep the S-GW in step with them. */
@NullMarked
package pecan.mme.session;

import org.jspecify.annotations.NullMarked;
