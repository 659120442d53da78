package pecan.protocols.nas.ie;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.layout.Extension;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;

/**
 * Extended quality of service, TS 24.301 §9.9.4.30, for rates above 10 Gbit/s: a unit and a 16-bit count each way, for
 * the MBR and then for the GBR. A rate that EPS QoS can hold is taken from there.
 */
public final class ExtendedEpsQos implements Extension<FlowQos> {
    public static final Extension<FlowQos> EXTENSION = new ExtendedEpsQos();

    private ExtendedEpsQos() {}

    @Override
    public @Nullable Octets encode(FlowQos qos) {
        BitRates maximum = beyond(qos.maximum());
        BitRates guaranteed = beyond(qos.guaranteed());
        if (maximum.equals(BitRates.ZERO) && guaranteed.equals(BitRates.ZERO)) {
            return null;
        }
        return write(maximum).concat(write(guaranteed));
    }

    @Override
    public FlowQos refine(FlowQos qos, OctetReader in) {
        return new FlowQos(qos.qci(), read(in, qos.maximum()), read(in, qos.guaranteed()));
    }

    private static BitRates read(OctetReader in, BitRates base) {
        RateUnit unit = RateUnit.read(in, RateUnit.UNIT_200_KBPS);
        return new BitRates(beyond(unit.times(in.u16()), base.uplink()), beyond(unit.times(in.u16()), base.downlink()));
    }

    private static Octets write(BitRates rates) {
        RateUnit unit = RateUnit.best(RateUnit.UNIT_1_MBPS, rates.uplink(), rates.downlink());
        return new OctetWriter()
                .u8(unit.code())
                .u16(unit.count(rates.uplink()))
                .u16(unit.count(rates.downlink()))
                .toOctets();
    }

    private static BitRates beyond(BitRates rates) {
        return new BitRates(beyond(rates.uplink(), BitRate.ZERO), beyond(rates.downlink(), BitRate.ZERO));
    }

    private static BitRate beyond(BitRate rate, BitRate otherwise) {
        return rate.compareTo(EpsQos.MOST) > 0 ? rate : otherwise;
    }
}
