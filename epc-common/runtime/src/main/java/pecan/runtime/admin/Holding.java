package pecan.runtime.admin;

/**
 * A kind of thing that a node gives out, such as TEIDs. The audit finds a leak where the two numbers differ.
 *
 * @param taken how many its table says are in use
 * @param owned how many its contexts account for
 */
public record Holding(String what, int taken, int owned) {}
