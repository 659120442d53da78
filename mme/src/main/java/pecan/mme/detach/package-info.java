/** The ways in which a registration ends. */
@NullMarked
package pecan.mme.detach;

import org.jspecify.annotations.NullMarked;
