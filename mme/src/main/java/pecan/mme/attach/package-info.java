/** The attach, and what goes with a registration. */
@NullMarked
package pecan.mme.attach;

import org.jspecify.annotations.NullMarked;
