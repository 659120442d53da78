/**
 * The part of RRC (TS 36.331, unaligned PER) that our simulated UE and eNB say to each other. Radio parameters that the
 * simulation has no use for are sent with fixed, valid values.
 */
@NullMarked
package pecan.protocols.rrc;

import org.jspecify.annotations.NullMarked;
