/** Pecan's one public Java API: a JUnit extension that gives each test a whole EPC in virtual time. Its public types and members stay compatible, and show nothing of any other package of Pecan's. */
@NullMarked
package pecan.junit;

import org.jspecify.annotations.NullMarked;
