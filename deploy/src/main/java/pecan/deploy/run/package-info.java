/** Running scenarios in either world, and reporting on them. */
@NullMarked
package pecan.deploy.run;

import org.jspecify.annotations.NullMarked;
