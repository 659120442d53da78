package pecan.protocols.qos;

/** A bearer's QoS without its ARP: all that a UE is told of it, or can ask for. */
public record FlowQos(Qci qci, BitRates maximum, BitRates guaranteed) {
    public FlowQos(Qci qci) {
        this(qci, BitRates.ZERO, BitRates.ZERO);
    }

    public static FlowQos of(BearerQos qos) {
        return new FlowQos(qos.qci(), qos.maximum(), qos.guaranteed());
    }

    public BearerQos with(Arp arp) {
        return new BearerQos(qci, arp, maximum, guaranteed);
    }
}
