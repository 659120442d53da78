/** Charts for reports, as SVG. */
@NullMarked
package pecan.deploy.plot;

import org.jspecify.annotations.NullMarked;
