/** Ports made of the JDK's channels, which work on every system. */
@NullMarked
package pecan.userplane.portable;

import org.jspecify.annotations.NullMarked;
