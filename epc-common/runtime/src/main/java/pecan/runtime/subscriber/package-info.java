/** A subscriber as the HSS stores one, and as people describe one in a scenario or on the command line. */
@NullMarked
package pecan.runtime.subscriber;

import org.jspecify.annotations.NullMarked;
