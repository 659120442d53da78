/** The way back from idle mode. */
@NullMarked
package pecan.mme.idle;

import org.jspecify.annotations.NullMarked;
