/** The MME's end of S1: its eNBs, and the S1 connection of each UE. */
@NullMarked
package pecan.mme.s1;

import org.jspecify.annotations.NullMarked;
