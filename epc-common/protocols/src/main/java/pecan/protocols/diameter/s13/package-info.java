/** S13, TS 29.272 §6: the MME asks the equipment register about a device. */
@NullMarked
package pecan.protocols.diameter.s13;

import org.jspecify.annotations.NullMarked;
