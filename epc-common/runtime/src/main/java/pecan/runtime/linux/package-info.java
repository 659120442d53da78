/** Calls into Linux's C library, for what the JDK has no API for. */
@NullMarked
package pecan.runtime.linux;

import org.jspecify.annotations.NullMarked;
