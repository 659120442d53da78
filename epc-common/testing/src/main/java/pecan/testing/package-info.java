/** What tests check against that Pecan's authors did not write: the reference data, tshark and other tools. */
@NullMarked
package pecan.testing;

import org.jspecify.annotations.NullMarked;
