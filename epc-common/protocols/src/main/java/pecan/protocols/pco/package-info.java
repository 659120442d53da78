/**
 * Protocol configuration options, TS 24.008 §10.5.6.3: what a UE and a P-GW say to each other about DNS, MTU and PPP
 * authentication.
 */
@NullMarked
package pecan.protocols.pco;

import org.jspecify.annotations.NullMarked;
