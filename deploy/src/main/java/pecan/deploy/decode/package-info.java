/**
 * Describes messages as JSON for {@code epc decode}: the header, every IE, and the typed record where there is one. The
 * names of IEs and AVPs are in this package's resources.
 */
@NullMarked
package pecan.deploy.decode;

import org.jspecify.annotations.NullMarked;
