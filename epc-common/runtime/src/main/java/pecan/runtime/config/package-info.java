/** The one configuration that every node reads, key by key, and the nodes that it describes. */
@NullMarked
package pecan.runtime.config;

import org.jspecify.annotations.NullMarked;
