/** NAS security: the protection of each message, authentication and the security mode procedure. */
@NullMarked
package pecan.mme.security;

import org.jspecify.annotations.NullMarked;
