/** Moving a UE's context between MMEs over S10, for an attach or a tracking area update. */
@NullMarked
package pecan.mme.s10;

import org.jspecify.annotations.NullMarked;
