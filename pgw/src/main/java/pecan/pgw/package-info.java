/** The PDN Gateway: it gives UEs their addresses, asks the PCRF for their policy, and joins their bearers to SGi. */
@NullMarked
package pecan.pgw;

import org.jspecify.annotations.NullMarked;
