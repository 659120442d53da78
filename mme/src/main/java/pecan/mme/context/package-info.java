/** What the MME knows of each UE, and which procedure is running for it. */
@NullMarked
package pecan.mme.context;

import org.jspecify.annotations.NullMarked;
