/** The checks of {@code epc doctor}: what a machine offers a core, and how to get the rest. */
@NullMarked
package pecan.deploy.doctor;

import org.jspecify.annotations.NullMarked;
