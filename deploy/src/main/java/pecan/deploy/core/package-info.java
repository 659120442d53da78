/** Whole cores: in a virtual world, or as processes under a supervisor, and the state folder that they keep. */
@NullMarked
package pecan.deploy.core;

import org.jspecify.annotations.NullMarked;
