/** Handovers, as the MME takes part in them: the path switch after X2, and S1 with or without another MME. */
@NullMarked
package pecan.mme.handover;

import org.jspecify.annotations.NullMarked;
