/** Values as people write them. */
@NullMarked
package pecan.protocols.text;

import org.jspecify.annotations.NullMarked;
