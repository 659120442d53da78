/** Tests of the whole engine under jcstress. Those of a worker's parts are in {@code pecan.userplane.worker}. {@code stress/races} runs both. */
@NullMarked
package pecan.stress.races;

import org.jspecify.annotations.NullMarked;
