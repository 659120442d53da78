/**
 * X2AP, TS 36.423. {@code X2ap} reads any message as a lossless list of IEs, turns those that we model
 * into {@code X2apMessage} records, and says what clause 10 asks for the rest. Records start with X2, so that an eNB
 * can import them beside S1AP's.
 */
@NullMarked
package pecan.protocols.x2ap;

import org.jspecify.annotations.NullMarked;
