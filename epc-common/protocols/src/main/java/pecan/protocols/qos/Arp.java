package pecan.protocols.qos;

/** Allocation and retention priority. Priority 1 is the highest. */
public record Arp(int priority, boolean mayPreempt, boolean preemptable) {
    public Arp {
        if (priority < 0 || priority > 15) {
            throw new IllegalArgumentException("expected an ARP priority up to 15");
        }
    }
}
