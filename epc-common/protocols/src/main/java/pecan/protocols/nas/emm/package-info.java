/** The EPS mobility management messages, TS 24.301 §8.2. */
@NullMarked
package pecan.protocols.nas.emm;

import org.jspecify.annotations.NullMarked;
