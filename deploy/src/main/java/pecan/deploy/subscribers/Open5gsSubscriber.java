package pecan.deploy.subscribers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.PortRange;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.FlowConfig;
import pecan.runtime.config.RatePair;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Origin;
import pecan.runtime.subscriber.SubscriberSpec;

/** Turns one of Open5GS's documents into a subscriber, and says what has no counterpart here. */
record Open5gsSubscriber(Origin origin, Findings findings) {
    private static final int ENABLED = 2;
    private static final int USUAL_RESTRICTION = 32;
    private static final int USUAL_TAU_MINUTES = 12;
    private static final List<PdnType> TYPES = List.of(PdnType.IPV4, PdnType.IPV6, PdnType.IPV4V6);
    private static final List<FlowDirection> DIRECTIONS =
            List.of(FlowDirection.DOWN, FlowDirection.UP, FlowDirection.BOTH);
    private static final List<String> UNITS = List.of("bps", "kbps", "Mbps", "Gbps", "Tbps");

    Listed read(MongoValue document, Plmn home) {
        Imsi imsi = Values.imsi(
                document.get("imsi").text(), home, document.get("imsi").isText());
        if (!document.get("pdn").isEmpty() && document.get("slice").isEmpty()) {
            throw new IllegalArgumentException(
                    "this has pdn in place of slice, as in early releases of Open5GS; migrate that database first");
        }
        MongoValue security = document.get("security");
        Key k = Values.key("security.k", security.get("k").text());
        Key op = Values.key("security.op", security.get("op").text());
        Key opc = Values.key("security.opc", security.get("opc").text());
        Long sqn = security.get("sqn").number(0, (1L << 48) - 1);
        List<MongoValue> numbers = document.get("msisdn").items();
        if (numbers.size() > 1) {
            warn("a subscriber has one MSISDN, so those after the first are left out");
        }
        boolean barred = document.get("subscriber_status").number(0, 1, 0) == 1;
        if (document.get("operator_determined_barring").number(0, Integer.MAX_VALUE, 0) != 0 && barred) {
            warn("operator_determined_barring names a part of the service, and Pecan bars all of it");
        }
        RatePair ambr = rates(document.get("ambr"));
        SubscriberSpec spec = new SubscriberSpec(
                imsi,
                k,
                opc,
                Listed.soleOp(k, op, opc),
                k == null ? null : AkaAlgorithm.MILENAGE,
                security.get("amf").read(Values::amf),
                sqn == null ? null : new Sqn(sqn),
                numbers.isEmpty() ? null : numbers.getFirst().read(Values::msisdn),
                barred,
                ambr,
                List.of(),
                null);
        Listed listed = new Listed(origin, spec, null, null, apns(document, ambr));
        usually(document, "schema_version", 1);
        usually(document, "access_restriction_data", USUAL_RESTRICTION);
        usually(document, "network_access_mode", 0);
        usually(document, "subscribed_rau_tau_timer", USUAL_TAU_MINUTES);
        document.forEachUnread(this::leftOut);
        return listed;
    }

    /** The first session of the default slice is the default APN. */
    private List<ListedApn> apns(MongoValue document, @Nullable RatePair ueAmbr) {
        List<MongoValue> slices = new ArrayList<>(document.get("slice").items());
        slices.sort(Comparator.comparing(slice -> !isDefault(slice)));
        Map<Apn, ListedApn> apns = new LinkedHashMap<>();
        for (MongoValue slice : slices) {
            if (!isDefault(slice) && slices.size() > 1) {
                warn("an EPC has no slices, so the sessions of every slice become APNs");
            }
            usually(slice, "sst", 1);
            for (MongoValue session : slice.get("session").items()) {
                ListedApn apn = apn(session, ueAmbr);
                if (apns.putIfAbsent(apn.apn(), apn) != null) {
                    warn("APN " + apn.apn() + " is in several slices, and all but the first are left out");
                }
            }
        }
        if (apns.isEmpty()) {
            throw new IllegalArgumentException(
                    "slice.session is missing, so this subscriber has no APN; give it one, or remove it");
        }
        return List.copyOf(apns.values());
    }

    private static boolean isDefault(MongoValue slice) {
        return slice.get("default_indicator").text().equalsIgnoreCase("true");
    }

    private ListedApn apn(MongoValue session, @Nullable RatePair ueAmbr) {
        MongoValue qos = session.get("qos");
        RatePair own = rates(session.get("ambr"));
        RatePair ambr = own == null ? ueAmbr : own;
        if (ambr == null) {
            throw new IllegalArgumentException("ambr is missing, in the session and in the subscriber");
        }
        Ipv4Address address = either(session.get("ue"), "ipv4", "addr").read(Ipv4Address::parse);
        Ipv6Address ipv6 = either(session.get("ue"), "ipv6", "addr6").read(Ipv6Address::parse);
        if (ipv6 != null && !ipv6.equals(ipv6.link().network())) {
            warn("of a static IPv6 address the /64 is kept, and the rest is left out");
        }
        List<RuleConfig> rules = new ArrayList<>();
        for (MongoValue rule : session.get("pcc_rule").items()) {
            rule(rule, rules.size() + 1, address).ifPresent(rules::add);
        }
        return new ListedApn(
                session.get("name").require(Apn::parse),
                TYPES.get(session.get("type").number(1, TYPES.size(), TYPES.size()) - 1),
                qci(qos),
                arp(qos.get("arp")),
                ambr,
                address,
                ipv6 == null ? null : ipv6.link(),
                either(session.get("smf"), "ipv4", "addr").read(Ipv4Address::parse),
                List.copyOf(rules));
    }

    private Optional<RuleConfig> rule(MongoValue rule, int precedence, @Nullable Ipv4Address ue) {
        MongoValue qos = rule.get("qos");
        Qci qci = qci(qos);
        Arp arp = arp(qos.get("arp"));
        RatePair mbr = rates(qos.get("mbr"));
        RatePair gbr = rates(qos.get("gbr"));
        List<FlowConfig> flows = new ArrayList<>();
        boolean forOthers = false;
        for (MongoValue flow : rule.get("flow").items()) {
            FlowDirection direction =
                    DIRECTIONS.get(flow.get("direction").number(1, DIRECTIONS.size(), DIRECTIONS.size()) - 1);
            IpFilterRule filter =
                    flow.get("description").require(text -> IpFilterRule.parse(text.toLowerCase(Locale.ROOT)));
            boolean fromUe =
                    filter.from().assigned() || (!filter.out() && !filter.to().assigned());
            IpFilterRule.End local = fromUe ? filter.from() : filter.to();
            IpFilterRule.End remote = fromUe ? filter.to() : filter.from();
            forOthers |= local.prefix() != null
                    && local.prefix().length() > 0
                    && (ue == null || !local.prefix().contains(ue));
            for (PortRange remotePort : orAny(remote.ports())) {
                for (PortRange uePort : orAny(local.ports())) {
                    flows.add(new FlowConfig(direction, filter.protocol(), remote.prefix(), remotePort, uePort));
                }
            }
        }
        if (flows.isEmpty() || forOthers) {
            // Here a rule without flows would take every packet.
            warn(
                    "a PCC rule with QCI " + qci + " is left out, since "
                            + (forOthers
                                    ? "the UE's end of a flow is not its static address; write \"to assigned\""
                                    : "it has no flows and so matches no packet; calls get their bearers from the call server"));
            return Optional.empty();
        }
        if (gbr != null && !qci.isGuaranteed()) {
            warn("QCI " + qci + " has no guaranteed rate, so its PCC rule's gbr is left out");
        }
        return Optional.of(new RuleConfig(
                precedence,
                List.copyOf(flows),
                qci,
                arp.priority(),
                arp.mayPreempt(),
                arp.preemptable(),
                qci.isGuaranteed() ? gbr : null,
                mbr,
                FlowDirection.BOTH,
                RatingGroup.DEFAULT,
                null,
                null));
    }

    private static List<@Nullable PortRange> orAny(List<PortRange> ports) {
        List<@Nullable PortRange> all = new ArrayList<>();
        all.addAll(ports);
        if (all.isEmpty()) {
            all.add(null);
        }
        return all;
    }

    private static Qci qci(MongoValue qos) {
        return new Qci(qos.get("index").number(1, 255, 9));
    }

    private static Arp arp(MongoValue arp) {
        return new Arp(
                arp.get("priority_level").number(1, 15, 8),
                arp.get("pre_emption_capability").number(1, ENABLED, 1) == ENABLED,
                arp.get("pre_emption_vulnerability").number(1, ENABLED, 1) == ENABLED);
    }

    private static @Nullable RatePair rates(MongoValue pair) {
        BitRate up = rate(pair.get("uplink"));
        BitRate down = rate(pair.get("downlink"));
        if (up == null && down == null) {
            return null;
        }
        if (up == null || down == null) {
            throw new IllegalArgumentException("a rate has only one of uplink and downlink; give both");
        }
        return new RatePair(new BitRates(up, down));
    }

    private static @Nullable BitRate rate(MongoValue rate) {
        String unit = UNITS.get(rate.get("unit").number(0, UNITS.size() - 1, 0));
        Long value = rate.get("value").number(0, Long.MAX_VALUE);
        return value == null ? null : BitRate.parse(value + unit);
    }

    private static MongoValue either(MongoValue parent, String name, String formerName) {
        return parent.get(name).isEmpty() ? parent.get(formerName) : parent.get(name);
    }

    /** Open5GS writes these for everyone, so only another value is a choice that gets lost. */
    private void usually(MongoValue parent, String name, int usual) {
        if (parent.get(name).number(0, Integer.MAX_VALUE, usual) != usual) {
            leftOut(name);
        }
    }

    private void leftOut(String field) {
        warn("Pecan has no place for " + field + ", so it is left out");
    }

    private void warn(String warning) {
        findings.warn(origin, warning);
    }
}
