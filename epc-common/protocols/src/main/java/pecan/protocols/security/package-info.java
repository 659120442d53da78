/** EPS AKA, the key hierarchy and the ciphering and integrity algorithms of TS 33.401. */
@NullMarked
package pecan.protocols.security;

import org.jspecify.annotations.NullMarked;
