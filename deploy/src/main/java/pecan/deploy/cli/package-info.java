/** The {@code epc} command: one class for each of its commands. */
@NullMarked
package pecan.deploy.cli;

import org.jspecify.annotations.NullMarked;
