/**
 * How nodes are operated: typed operations and state, as plain calls in the virtual world and over HTTP in the live
 * one.
 */
@NullMarked
package pecan.runtime.admin;

import org.jspecify.annotations.NullMarked;
