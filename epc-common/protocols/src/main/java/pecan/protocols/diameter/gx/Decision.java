package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.inline;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;

/**
 * What the PCRF changes in a session, by an answer or unasked, TS 29.212 §4.5.2. What it leaves out stays as it was.
 *
 * @param triggers all the events to report from now on; empty for no change, and NO_EVENT_TRIGGERS for none
 * @param remove the names of rules, dynamic or predefined, which go before any is installed
 * @param online whether rules that do not say so themselves need credit from the OCS
 * @param ambr the APN-AMBR
 * @param qos the default bearer's
 */
public record Decision(
        List<EventTrigger> triggers,
        List<String> remove,
        RuleInstall install,
        @Nullable Boolean online,
        @Nullable BitRates ambr,
        @Nullable BearerQos qos,
        List<UsageGrant> usage) {
    public static final Decision NONE =
            new Decision(List.of(), List.of(), RuleInstall.NONE, null, null, null, List.of());

    private static final AvpType<List<Avp>> REMOVE =
            tgpp("Charging-Rule-Remove", 1002).grouped();

    static final Field<Decision> FIELD = inline(Layout.of(
            Decision.class,
            repeated(EventTrigger.AVP),
            new Field<List<String>>(
                            avps -> GxAvps.RULE_NAMES.read(GxAvps.joined(REMOVE, avps)),
                            (names, avps) -> avps.add(REMOVE.avp(GxAvps.members(GxAvps.RULE_NAMES, names))))
                    .absentWhen(List.of()),
            RuleInstall.FIELD,
            optional(GxAvps.ONLINE),
            optional(GxAvps.APN_AMBR),
            optional(GxAvps.DEFAULT_EPS_BEARER_QOS),
            repeated(UsageGrant.AVP)));
}
