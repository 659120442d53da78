/** The values of NAS information elements and their codings, TS 24.301 §9.9. */
@NullMarked
package pecan.protocols.nas.ie;

import org.jspecify.annotations.NullMarked;
