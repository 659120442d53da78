/**
 * The online charging system: accounts, and the credit that Gy sessions reserve and use. It shares its node with the
 * OFCS.
 */
@NullMarked
package pecan.ocs;

import org.jspecify.annotations.NullMarked;
