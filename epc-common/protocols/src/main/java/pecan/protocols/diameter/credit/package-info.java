/** What Gx and Gy both take from Diameter credit control, RFC 4006. */
@NullMarked
package pecan.protocols.diameter.credit;

import org.jspecify.annotations.NullMarked;
