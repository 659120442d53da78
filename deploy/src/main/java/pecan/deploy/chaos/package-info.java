/** A seeded search for faults: random scenarios in virtual time, and the shrinking of those that fail. */
@NullMarked
package pecan.deploy.chaos;

import org.jspecify.annotations.NullMarked;
