/**
 * The Mobility Management Entity. This package takes what arrives on each interface and starts the procedure for it.
 */
@NullMarked
package pecan.mme;

import org.jspecify.annotations.NullMarked;
