/** Changing and showing subscribers, for the commands and the console, and the files that list them. */
@NullMarked
package pecan.deploy.subscribers;

import org.jspecify.annotations.NullMarked;
