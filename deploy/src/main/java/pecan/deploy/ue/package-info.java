/** One simulated UE that real programs can use, through a TUN device in a network namespace. */
@NullMarked
package pecan.deploy.ue;

import org.jspecify.annotations.NullMarked;
