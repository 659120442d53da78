/** Files that list subscribers: reading those of other programs, importing them, and writing our own. */
@NullMarked
package pecan.deploy.subscribers;

import org.jspecify.annotations.NullMarked;
