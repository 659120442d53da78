/** The EPS session management messages, TS 24.301 §8.3. */
@NullMarked
package pecan.protocols.nas.esm;

import org.jspecify.annotations.NullMarked;
