/** Overload control, TS 23.401 §4.3.7.4: which requests run, which wait and which are turned away. */
@NullMarked
package pecan.mme.overload;

import org.jspecify.annotations.NullMarked;
