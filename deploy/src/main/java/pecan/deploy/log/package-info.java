/** Log lines: their form, their rate and their files. */
@NullMarked
package pecan.deploy.log;

import org.jspecify.annotations.NullMarked;
