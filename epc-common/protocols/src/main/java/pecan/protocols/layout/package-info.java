/** What the codecs share to turn one declared layout into both an encoder and a decoder. */
@NullMarked
package pecan.protocols.layout;

import org.jspecify.annotations.NullMarked;
