/** The live soak: churn and kills on a core of its own, and the checks that nothing acknowledged is lost or doubled. */
@NullMarked
package pecan.deploy.soak;

import org.jspecify.annotations.NullMarked;
