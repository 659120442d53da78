package pecan.protocols.rrc;

import static java.util.Objects.requireNonNull;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Variant.UNALIGNED;
import static pecan.protocols.rrc.Channel.BCCH_DL_SCH;
import static pecan.protocols.rrc.Channel.DL_CCCH;
import static pecan.protocols.rrc.Channel.DL_DCCH;
import static pecan.protocols.rrc.Channel.PCCH;
import static pecan.protocols.rrc.Channel.UL_CCCH;
import static pecan.protocols.rrc.Channel.UL_DCCH;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerReader;
import pecan.protocols.per.PerType;
import pecan.protocols.per.PerWriter;
import pecan.protocols.per.UnknownValueException;

/** Encodes and decodes the RRC messages that we model. */
public final class Rrc {
    /** A message, and its position in its channel's CHOICE c1 (TS 36.331 §6.2.1). */
    private record Model<M extends RrcMessage>(
            Channel channel, int position, String name, Class<M> record, PerType<M> type) {
        void write(PerWriter out, RrcMessage message) {
            BOOLEAN.write(out, false); // c1, and not messageClassExtension
            c1(channel).write(out, position);
            type.write(out, record.cast(message));
        }
    }

    private static final List<Model<?>> MODELS = List.of(
            new Model<>(
                    BCCH_DL_SCH,
                    1,
                    "SystemInformationBlockType1",
                    SystemInformationBlockType1.class,
                    SystemInformationBlockType1.TYPE),
            new Model<>(PCCH, 0, "Paging", RrcPaging.class, RrcPaging.TYPE),
            new Model<>(
                    UL_CCCH,
                    0,
                    "RRCConnectionReestablishmentRequest",
                    RrcConnectionReestablishmentRequest.class,
                    RrcConnectionReestablishmentRequest.TYPE),
            new Model<>(UL_CCCH, 1, "RRCConnectionRequest", RrcConnectionRequest.class, RrcConnectionRequest.TYPE),
            new Model<>(
                    DL_CCCH,
                    0,
                    "RRCConnectionReestablishment",
                    RrcConnectionReestablishment.class,
                    RrcConnectionReestablishment.TYPE),
            new Model<>(
                    DL_CCCH,
                    1,
                    "RRCConnectionReestablishmentReject",
                    RrcConnectionReestablishmentReject.class,
                    RrcConnectionReestablishmentReject.TYPE),
            new Model<>(DL_CCCH, 2, "RRCConnectionReject", RrcConnectionReject.class, RrcConnectionReject.TYPE),
            new Model<>(DL_CCCH, 3, "RRCConnectionSetup", RrcConnectionSetup.class, RrcConnectionSetup.TYPE),
            new Model<>(DL_DCCH, 1, "DLInformationTransfer", DlInformationTransfer.class, DlInformationTransfer.TYPE),
            new Model<>(
                    DL_DCCH,
                    4,
                    "RRCConnectionReconfiguration",
                    RrcConnectionReconfiguration.class,
                    RrcConnectionReconfiguration.TYPE),
            new Model<>(DL_DCCH, 5, "RRCConnectionRelease", RrcConnectionRelease.class, RrcConnectionRelease.TYPE),
            new Model<>(DL_DCCH, 6, "SecurityModeCommand", RrcSecurityModeCommand.class, RrcSecurityModeCommand.TYPE),
            new Model<>(DL_DCCH, 7, "UECapabilityEnquiry", UeCapabilityEnquiry.class, UeCapabilityEnquiry.TYPE),
            new Model<>(UL_DCCH, 1, "MeasurementReport", MeasurementReport.class, MeasurementReport.TYPE),
            new Model<>(
                    UL_DCCH,
                    2,
                    "RRCConnectionReconfigurationComplete",
                    RrcConnectionReconfigurationComplete.class,
                    RrcConnectionReconfigurationComplete.TYPE),
            new Model<>(
                    UL_DCCH,
                    3,
                    "RRCConnectionReestablishmentComplete",
                    RrcConnectionReestablishmentComplete.class,
                    RrcConnectionReestablishmentComplete.TYPE),
            new Model<>(
                    UL_DCCH,
                    4,
                    "RRCConnectionSetupComplete",
                    RrcConnectionSetupComplete.class,
                    RrcConnectionSetupComplete.TYPE),
            new Model<>(
                    UL_DCCH, 5, "SecurityModeComplete", RrcSecurityModeComplete.class, RrcSecurityModeComplete.TYPE),
            new Model<>(UL_DCCH, 6, "SecurityModeFailure", RrcSecurityModeFailure.class, RrcSecurityModeFailure.TYPE),
            new Model<>(
                    UL_DCCH, 7, "UECapabilityInformation", UeCapabilityInformation.class, UeCapabilityInformation.TYPE),
            new Model<>(UL_DCCH, 9, "ULInformationTransfer", UlInformationTransfer.class, UlInformationTransfer.TYPE));

    private static final Map<Class<?>, Model<?>> BY_CLASS =
            MODELS.stream().collect(Collectors.toUnmodifiableMap(Model::record, model -> model));

    private Rrc() {}

    public static Octets encode(RrcMessage message) {
        return UNALIGNED.encode(on(message.channel()), message);
    }

    /** Throws {@link MalformedException}, also for a valid message that goes beyond our subset. */
    public static RrcMessage decode(Channel channel, Octets octets) {
        return UNALIGNED.decode(on(channel), octets);
    }

    static Channel channelOf(RrcMessage message) {
        return modelOf(message).channel();
    }

    static String nameOf(RrcMessage message) {
        return modelOf(message).name();
    }

    static PerType<RrcMessage> on(Channel channel) {
        return PerType.of((out, message) -> modelOf(message).write(out, message), in -> read(channel, in));
    }

    private static RrcMessage read(Channel channel, PerReader in) {
        if (BOOLEAN.read(in)) {
            throw new UnknownValueException("the extended message classes of " + channel + " are not supported");
        }
        int position = c1(channel).read(in);
        for (Model<?> model : MODELS) {
            if (model.channel() == channel && model.position() == position) {
                return model.type().read(in);
            }
        }
        throw new UnknownValueException("message " + position + " of " + channel + " is not supported");
    }

    private static PerType<Integer> c1(Channel channel) {
        return switch (channel) {
            case PCCH -> index(1);
            case BCCH_DL_SCH, UL_CCCH -> index(2);
            case DL_CCCH -> index(4);
            case DL_DCCH, UL_DCCH -> index(16);
        };
    }

    private static Model<?> modelOf(RrcMessage message) {
        return requireNonNull(BY_CLASS.get(message.getClass()));
    }
}
