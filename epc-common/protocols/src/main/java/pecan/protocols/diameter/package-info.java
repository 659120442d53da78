/**
 * Diameter, RFC 6733. {@link pecan.protocols.diameter.DiameterPdu} holds any message without loss; {@link
 * pecan.protocols.diameter.Diameter} turns it into the records of the sub-packages, one for each application, and back.
 * The layout types here are public for those sub-packages' sake.
 */
@NullMarked
package pecan.protocols.diameter;

import org.jspecify.annotations.NullMarked;
