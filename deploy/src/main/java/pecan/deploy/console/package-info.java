/** The web console of {@code epc up}: its server, who may use it, and its REST API. The pages are resources. */
@NullMarked
package pecan.deploy.console;

import org.jspecify.annotations.NullMarked;
