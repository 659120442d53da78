/** Immutable octet strings, and the reader and writer that every octet-aligned codec uses. */
@NullMarked
package pecan.protocols.octets;

import org.jspecify.annotations.NullMarked;
