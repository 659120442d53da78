/** The subscriber store, which the HSS and the command line share. */
@NullMarked
package pecan.hss.store;

import org.jspecify.annotations.NullMarked;
