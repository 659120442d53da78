/**
 * The packed encoding rules of X.691, aligned and unaligned. An ASN.1 type is declared once, as a {@code PerType}
 * composed from the factories in {@code Per}, and gives both directions.
 */
@NullMarked
package pecan.protocols.per;

import org.jspecify.annotations.NullMarked;
