/** What GTP needs beyond its codecs: transactions, path supervision and the allocation of TEIDs. */
@NullMarked
package pecan.runtime.gtp;

import org.jspecify.annotations.NullMarked;
