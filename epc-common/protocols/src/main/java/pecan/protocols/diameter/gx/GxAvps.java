package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.diameter.AccessAvps;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/** The AVPs of TS 29.212 §5.3 that several messages or groups share. */
final class GxAvps {
    static final AvpCode QOS_INFORMATION = tgpp("QoS-Information", 1016);
    static final AvpCode USAGE_MONITORING =
            tgpp("Usage-Monitoring-Information", 1067).ignorable();

    static final AvpType<String> RULE_NAME = tgpp("Charging-Rule-Name", 1005).text();
    static final AvpType<Boolean> ONLINE = yesOrNo(tgpp("Online", 1009));
    static final AvpType<Long> PRECEDENCE =
            tgpp("Precedence", 1010).number().map(Integer::toUnsignedLong, Long::intValue);
    static final AvpType<Boolean> NETWORK_REQUEST_SUPPORT = yesOrNo(tgpp("Network-Request-Support", 1024));
    static final AvpType<BearerQos> DEFAULT_EPS_BEARER_QOS =
            AccessAvps.defaultBearerQos(tgpp("Default-EPS-Bearer-QoS", 1049).ignorable());
    static final AvpType<String> MONITORING_KEY =
            tgpp("Monitoring-Key", 1066).ignorable().text();

    /** QoS-Information, for the APN-AMBR in it. */
    static final AvpType<BitRates> APN_AMBR = QOS_INFORMATION.grouped(AccessAvps.rates(
            AccessAvps.rate(
                    tgpp("APN-Aggregate-Max-Bitrate-UL", 1041).ignorable(),
                    tgpp("Extended-APN-AMBR-UL", 2849).ignorable()),
            AccessAvps.rate(
                    tgpp("APN-Aggregate-Max-Bitrate-DL", 1040).ignorable(),
                    tgpp("Extended-APN-AMBR-DL", 2848).ignorable())));

    private static final AvpType<String> RULE_BASE_NAME =
            tgpp("Charging-Rule-Base-Name", 1004).text();

    /** The name of a group of predefined rules reads as the name of one. */
    static final Field<List<String>> RULE_NAMES = new Field<>(
            avps -> {
                List<String> names = new ArrayList<>(RULE_NAME.readAll(avps));
                names.addAll(RULE_BASE_NAME.readAll(avps));
                return List.copyOf(names);
            },
            repeated(RULE_NAME)::write);

    private GxAvps() {}

    /** An enumeration with one value, which says something by being there. */
    static Field<Boolean> flag(AvpCode code, int value) {
        return optional(code.number().map(read -> read == value, _ -> value)).absentWhen(false);
    }

    /** The members of all the groups of one kind. */
    static List<Avp> joined(AvpType<List<Avp>> group, List<Avp> avps) {
        List<Avp> members = new ArrayList<>();
        group.readAll(avps).forEach(members::addAll);
        return members;
    }

    static <T> List<Avp> members(Field<T> content, T value) {
        List<Avp> members = new ArrayList<>();
        content.write(value, members);
        return members;
    }

    private static AvpType<Boolean> yesOrNo(AvpCode code) {
        return code.number().map(value -> value != 0, yes -> yes ? 1 : 0);
    }
}
