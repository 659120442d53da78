/** The Diameter Routing Agent: a relay, proxy or redirect agent between a core's clients and servers. */
@NullMarked
package pecan.dra;

import org.jspecify.annotations.NullMarked;
