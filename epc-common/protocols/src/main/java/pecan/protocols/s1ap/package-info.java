/**
 * S1AP, TS 36.413. {@code S1ap} reads any message as a lossless list of IEs, turns those that we model
 * into {@code S1apMessage} records, and says what clause 10 asks for the rest.
 */
@NullMarked
package pecan.protocols.s1ap;

import org.jspecify.annotations.NullMarked;
