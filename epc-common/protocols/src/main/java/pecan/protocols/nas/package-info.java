/**
 * NAS for EPS, TS 24.301. {@link pecan.protocols.nas.NasPdu} keeps any message octet for octet, {@link
 * pecan.protocols.nas.Nas} gives the typed ones, and a security context protects them.
 */
@NullMarked
package pecan.protocols.nas;

import org.jspecify.annotations.NullMarked;
