/** S6a between MME and HSS, TS 29.272. */
@NullMarked
package pecan.protocols.diameter.s6a;

import org.jspecify.annotations.NullMarked;
