/**
 * What S1AP and X2AP share: the PDU envelope, IE containers, message layouts with the error handling of their clause
 * 10, and the IE types that both define alike.
 */
@NullMarked
package pecan.protocols.ran;

import org.jspecify.annotations.NullMarked;
