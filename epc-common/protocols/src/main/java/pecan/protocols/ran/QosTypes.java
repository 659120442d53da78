package pecan.protocols.ran;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.extensibleInteger;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.longInteger;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

/**
 * How S1AP and X2AP encode bit rates and bearer QoS. A rate above 10 Gbit/s leaves its own field at that limit and
 * travels in a protocol extension, to which each protocol gives its own id.
 */
public final class QosTypes {
    private record Ambr(long downlink, long uplink, List<RawIe> extensions) {}

    private record Gbr(
            long maximumDownlink,
            long maximumUplink,
            long guaranteedDownlink,
            long guaranteedUplink,
            List<RawIe> extensions) {}

    private record Parameters(Qci qci, Arp arp, @Nullable Gbr gbr) {}

    private static final long LIMIT = 10_000_000_000L;
    private static final PerType<Long> BIT_RATE = longInteger(0, LIMIT);
    private static final PerType<Long> EXTENDED_BIT_RATE = extensibleInteger(LIMIT + 1, 4_000_000_000_000L);
    private static final PerType<Qci> QCI = integer(0, 255).as(Qci::new, Qci::value);

    /** The two pre-emption flags are enumerations of "no" and "yes", encoded as booleans are. */
    private static final PerType<Arp> ARP = ieSequence(Arp.class, integer(0, 15), BOOLEAN, BOOLEAN);

    private QosTypes() {}

    /** UEAggregateMaximumBitrate, given the ids of its extended rates. */
    public static PerType<BitRates> aggregateMaximum(IeIdentity downlink, IeIdentity uplink) {
        return sequence(Ambr.class, BIT_RATE, BIT_RATE, optionalList(extensions(downlink, uplink)), ELLIPSIS)
                .as(
                        ambr -> new BitRates(
                                join(ambr.uplink(), uplink, ambr.extensions()),
                                join(ambr.downlink(), downlink, ambr.extensions())),
                        rates -> {
                            List<RawIe> extended = new ArrayList<>();
                            return new Ambr(
                                    split(rates.downlink(), downlink, extended),
                                    split(rates.uplink(), uplink, extended),
                                    extended);
                        });
    }

    /** E-RABLevelQoSParameters, given the ids of its extended rates. */
    public static PerType<BearerQos> bearerQos(
            IeIdentity maximumDownlink,
            IeIdentity maximumUplink,
            IeIdentity guaranteedDownlink,
            IeIdentity guaranteedUplink) {
        GbrIds ids = new GbrIds(maximumDownlink, maximumUplink, guaranteedDownlink, guaranteedUplink);
        Component extended =
                optionalList(extensions(maximumDownlink, maximumUplink, guaranteedDownlink, guaranteedUplink));
        PerType<Gbr> gbr = sequence(Gbr.class, BIT_RATE, BIT_RATE, BIT_RATE, BIT_RATE, extended, ELLIPSIS);
        return ieSequence(Parameters.class, QCI, ARP, optional(gbr)).as(ids::qos, ids::parameters);
    }

    private record GbrIds(
            IeIdentity maximumDownlink,
            IeIdentity maximumUplink,
            IeIdentity guaranteedDownlink,
            IeIdentity guaranteedUplink) {
        BearerQos qos(Parameters parameters) {
            Gbr gbr = parameters.gbr();
            if (gbr == null) {
                return new BearerQos(parameters.qci(), parameters.arp());
            }
            return new BearerQos(
                    parameters.qci(),
                    parameters.arp(),
                    new BitRates(
                            join(gbr.maximumUplink(), maximumUplink, gbr.extensions()),
                            join(gbr.maximumDownlink(), maximumDownlink, gbr.extensions())),
                    new BitRates(
                            join(gbr.guaranteedUplink(), guaranteedUplink, gbr.extensions()),
                            join(gbr.guaranteedDownlink(), guaranteedDownlink, gbr.extensions())));
        }

        Parameters parameters(BearerQos qos) {
            boolean hasRates =
                    !qos.maximum().equals(BitRates.ZERO) || !qos.guaranteed().equals(BitRates.ZERO);
            if (!hasRates && !qos.qci().isGuaranteed()) {
                return new Parameters(qos.qci(), qos.arp(), null);
            }
            List<RawIe> extended = new ArrayList<>();
            Gbr gbr = new Gbr(
                    split(qos.maximum().downlink(), maximumDownlink, extended),
                    split(qos.maximum().uplink(), maximumUplink, extended),
                    split(qos.guaranteed().downlink(), guaranteedDownlink, extended),
                    split(qos.guaranteed().uplink(), guaranteedUplink, extended),
                    extended);
            return new Parameters(qos.qci(), qos.arp(), gbr);
        }
    }

    /** Gives the value for the rate's own field, and adds its extension if it needs one. */
    private static long split(BitRate rate, IeIdentity id, List<RawIe> extensions) {
        if (rate.bitsPerSecond() > LIMIT) {
            extensions.add(new Ie<>(id, EXTENDED_BIT_RATE).encode(Criticality.IGNORE, rate.bitsPerSecond()));
        }
        return Math.min(rate.bitsPerSecond(), LIMIT);
    }

    private static BitRate join(long field, IeIdentity id, List<RawIe> extensions) {
        return new BitRate(requireNonNullElse(new Ie<>(id, EXTENDED_BIT_RATE).findIn(extensions), field));
    }
}
