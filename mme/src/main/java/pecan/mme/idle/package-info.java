/** Idle mode: the timers that watch an idle UE, paging, and the UE's ways back. */
@NullMarked
package pecan.mme.idle;

import org.jspecify.annotations.NullMarked;
