package pecan.protocols.qos;

/** A bearer's QoS. Its rates are zero unless its class is a guaranteed one. */
public record BearerQos(Qci qci, Arp arp, BitRates maximum, BitRates guaranteed) {
    public BearerQos(Qci qci, Arp arp) {
        this(qci, arp, BitRates.ZERO, BitRates.ZERO);
    }
}
