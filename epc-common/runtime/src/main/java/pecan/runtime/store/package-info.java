/** What nodes keep on the disk. All of it blocks, so a running node uses it through its environment's offload. */
@NullMarked
package pecan.runtime.store;

import org.jspecify.annotations.NullMarked;
