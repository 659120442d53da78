package pecan.protocols.gtpc;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;

/** AMBR (TS 29.274 §8.7), Bearer QoS (§8.15), Flow QoS (§8.16) and ARP (§8.86). Rates are in kbit/s. */
final class QosFormat {
    private static final int AMBR_RATE_OCTETS = 4;
    private static final int BEARER_RATE_OCTETS = 5;
    private static final int MAY_NOT_PREEMPT = 0x40;
    private static final int NOT_PREEMPTABLE = 0x01;

    private QosFormat() {}

    static BitRates readAmbr(OctetReader in) {
        return readRates(in, AMBR_RATE_OCTETS);
    }

    static Octets encodeAmbr(BitRates ambr) {
        return writeRates(new OctetWriter(), ambr, AMBR_RATE_OCTETS).toOctets();
    }

    static Arp readArp(OctetReader in) {
        int bits = in.u8();
        return new Arp(bits >> 2 & 0x0f, (bits & MAY_NOT_PREEMPT) == 0, (bits & NOT_PREEMPTABLE) == 0);
    }

    static Octets encodeArp(Arp arp) {
        return Octets.of((arp.mayPreempt() ? 0 : MAY_NOT_PREEMPT)
                | arp.priority() << 2
                | (arp.preemptable() ? 0 : NOT_PREEMPTABLE));
    }

    static BearerQos readBearerQos(OctetReader in) {
        Arp arp = readArp(in);
        return readFlowQos(in).with(arp);
    }

    static Octets encodeBearerQos(BearerQos qos) {
        return encodeArp(qos.arp()).concat(encodeFlowQos(FlowQos.of(qos)));
    }

    static FlowQos readFlowQos(OctetReader in) {
        return new FlowQos(new Qci(in.u8()), readRates(in, BEARER_RATE_OCTETS), readRates(in, BEARER_RATE_OCTETS));
    }

    static Octets encodeFlowQos(FlowQos qos) {
        OctetWriter out = new OctetWriter().u8(qos.qci().value());
        writeRates(out, qos.maximum(), BEARER_RATE_OCTETS);
        return writeRates(out, qos.guaranteed(), BEARER_RATE_OCTETS).toOctets();
    }

    private static BitRates readRates(OctetReader in, int width) {
        return new BitRates(BitRate.kbps(in.unsigned(width)), BitRate.kbps(in.unsigned(width)));
    }

    private static OctetWriter writeRates(OctetWriter out, BitRates rates, int width) {
        long most = (1L << (8 * width)) - 1;
        return out.unsigned(width, Math.min(rates.uplink().inKbps(), most))
                .unsigned(width, Math.min(rates.downlink().inKbps(), most));
    }
}
