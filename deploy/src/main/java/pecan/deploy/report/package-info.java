/** Results as one HTML file to share, with no script and nothing to fetch. */
@NullMarked
package pecan.deploy.report;

import org.jspecify.annotations.NullMarked;
