/** All that a node may touch outside itself. The packages {@code live} and {@code virtual} each implement it. */
@NullMarked
package pecan.runtime.world;

import org.jspecify.annotations.NullMarked;
