/** The identities of TS 23.003, with the octet forms that several protocols share. */
@NullMarked
package pecan.protocols.identity;

import org.jspecify.annotations.NullMarked;
