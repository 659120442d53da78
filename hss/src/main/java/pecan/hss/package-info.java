/** The Home Subscriber Server: authentication vectors and location management over S6a (TS 29.272). */
@NullMarked
package pecan.hss;

import org.jspecify.annotations.NullMarked;
