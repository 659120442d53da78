/**
 * Waiting without threads: a procedure is a chain of steps that one thread completes as messages and timers arrive.
 */
@NullMarked
package pecan.runtime.step;

import org.jspecify.annotations.NullMarked;
