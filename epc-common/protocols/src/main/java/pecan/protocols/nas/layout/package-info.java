/** How a typed NAS message states, once for both directions, which IE each of its components is. */
@NullMarked
package pecan.protocols.nas.layout;

import org.jspecify.annotations.NullMarked;
