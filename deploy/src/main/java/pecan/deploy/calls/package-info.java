/** The study of call set-up times: Poisson arrivals through two operators' nodes, in virtual time. */
@NullMarked
package pecan.deploy.calls;

import org.jspecify.annotations.NullMarked;
