/** Linux's own calls, on x86-64 and aarch64: batched UDP with its offloads, and TUN devices. */
@NullMarked
package pecan.userplane.linux;

import org.jspecify.annotations.NullMarked;
