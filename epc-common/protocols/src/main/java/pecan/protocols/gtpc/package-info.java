/**
 * GTPv2-C, TS 29.274. {@link pecan.protocols.gtpc.GtpcPdu} holds any message without loss; {@link
 * pecan.protocols.gtpc.Gtpc} turns the ones that a core needs into records, and back.
 */
@NullMarked
package pecan.protocols.gtpc;

import org.jspecify.annotations.NullMarked;
