/** What the engine has counted, as immutable values. Bytes are those of whole user IP packets. */
@NullMarked
package pecan.userplane.counters;

import org.jspecify.annotations.NullMarked;
