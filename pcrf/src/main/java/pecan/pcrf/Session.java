package pecan.pcrf;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.diameter.gx.UsageGrant;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.OfSubscriber;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.ProfileConfig;
import pecan.runtime.config.RatePair;
import pecan.runtime.step.Failure;

/** One IP-CAN session: what the P-GW has said of it, and what the P-GW has been told. */
final class Session implements OfSubscriber {
    private final String id;
    private final String gateway;
    private final boolean confirms;
    private final Imsi imsi;
    private final Apn apn;
    private final RequestHistory requests = new RequestHistory();
    private final @Nullable UeAddress address;
    private @Nullable Integer tac;
    private @Nullable BitRates subscribedAmbr;
    private @Nullable BearerQos subscribedQos;

    // What the P-GW has been told; null where that is nothing, or in doubt.
    private @Nullable List<EventTrigger> triggers;
    private @Nullable Boolean online = false;
    private @Nullable BitRates ambr;
    private @Nullable BearerQos qos;

    // Most sessions need neither of these.
    private @Nullable SessionRules rules;
    private @Nullable Monitoring monitoring;

    private @Nullable Profile profile;
    private List<AfSession> applications = List.of();
    private boolean forCalls;

    /** @param confirms whether the gateway is known to report rules that have their resources; Open5GS, for one, does not */
    Session(String id, String gateway, boolean confirms, Imsi imsi, Apn apn, @Nullable UeAddress address) {
        this.address = address;
        this.confirms = confirms;
        this.id = id;
        this.gateway = gateway.intern();
        this.imsi = imsi;
        this.apn = Shared.of(apn);
    }

    String id() {
        return id;
    }

    String gateway() {
        return gateway;
    }

    Imsi imsi() {
        return imsi;
    }

    Apn apn() {
        return apn;
    }

    @Nullable
    Integer tac() {
        return tac;
    }

    /** Fails the step that asks for it if the P-GW has named none. */
    UeAddress address() {
        if (address == null) {
            throw new Failure(this + " has no address");
        }
        return address;
    }

    /** The addresses by which an application function may name it. */
    Stream<IpAddress> addresses() {
        return Stream.ofNullable(address).flatMap(UeAddress::keys);
    }

    /** What ties messages to it, for a trace. */
    Stream<Object> identifiers() {
        return Stream.of(
                        Stream.of(id),
                        addresses(),
                        applications.stream()
                                .map(application -> application.rx().id()))
                .flatMap(some -> some);
    }

    /** Makes it a connection to a call server, whose default bearer is for signalling. */
    void reserveForCalls(List<IpAddress> pcscfs) {
        forCalls = true;
        MediaRules.forSignalling(pcscfs).forEach(rules()::add);
    }

    boolean isForCalls() {
        return forCalls;
    }

    List<AfSession> applications() {
        return applications;
    }

    void bind(AfSession application) {
        applications =
                Stream.concat(applications.stream(), Stream.of(application)).toList();
    }

    void unbind(AfSession application) {
        applications = applications.stream()
                .filter(other -> !other.equals(application))
                .toList();
    }

    RequestHistory requests() {
        return requests;
    }

    SessionRules rules() {
        if (rules == null) {
            rules = new SessionRules(confirms);
        }
        return rules;
    }

    /** Takes in an edit of the catalogue, after which it should have this profile. Says whether its P-GW needs to hear. */
    boolean follow(Catalogue catalogue, Profile wanted) {
        return (rules != null && rules.follow(catalogue)) || !wanted.equals(profile);
    }

    long granted() {
        return monitoring == null ? 0 : monitoring.granted();
    }

    /** Notes what a request says, and gives the bytes of usage to count. */
    long take(CreditControlRequest request) {

        // A new subscribed value is always answered. After a failed change, the value is the one that stays in force.
        if (request.ambr() != null && !request.events().contains(EventTrigger.APN_AMBR_MODIFICATION_FAILURE)) {
            subscribedAmbr = Shared.of(request.ambr());
            ambr = null;
        }
        if (request.qos() != null
                && !request.events().contains(EventTrigger.DEFAULT_EPS_BEARER_QOS_MODIFICATION_FAILURE)) {
            subscribedQos = Shared.of(
                    forCalls
                            ? new BearerQos(
                                    ServiceClass.SIGNALLING.qci(), request.qos().arp())
                            : request.qos());
            qos = null;
        }
        take(request.location(), request.reports());
        return monitoring == null ? 0 : monitoring.take(request.usage());
    }

    void take(@Nullable UserLocation location, List<RuleReport> reports) {
        if (location != null && location.tai() != null) {
            tac = location.tai().tac();
        }
        if (rules != null) {
            reports.forEach(rules::take);
        }
    }

    void delivered(Decision decision) {
        if (rules != null) {
            rules.delivered(decision);
        }
    }

    void forgiveUsage() {
        if (monitoring != null) {
            monitoring.forgive();
        }
    }

    /**
     * The difference between what the session should have and what it has. It is taken as sent.
     *
     * @param own the subscriber's own rules
     * @param left of the profile's allowance, if it has one
     */
    Decision decide(Catalogue.Choice choice, List<Rule> own, long left) {
        Profile wanted = choice.profile();
        if (rules != null && profile != null && !Objects.equals(profile.name(), wanted.name())) {
            rules.startProfile();
            UeRequest.withdrawForbidden(rules, wanted.config().ueRequests());
        }
        profile = wanted;
        SessionRules.Difference difference = rules == null && wanted.rules().isEmpty() && own.isEmpty()
                ? SessionRules.Difference.NONE
                : rules().update(Stream.concat(wanted.rules().stream(), own.stream())
                        .toList());
        BitRates wantedAmbr = wanted.ambr(subscribedAmbr);
        BearerQos wantedQos = wanted.qos(subscribedQos);
        Decision decision = Shared.of(new Decision(
                choice.triggers().equals(triggers) ? List.of() : choice.triggers(),
                difference.remove(),
                difference.install(),
                ifNew(wanted.config().online(), online),
                ifNew(wantedAmbr, ambr),
                ifNew(wantedQos, qos),
                monitor(wanted.config().allowance(), left)));
        triggers = choice.triggers();
        online = wanted.config().online();
        ambr = wantedAmbr;
        qos = wantedQos;
        return decision;
    }

    /** The P-GW may not have this decision, so the next one says these things again. */
    void doubt(Decision decision) {
        triggers = decision.triggers().isEmpty() ? triggers : null;
        online = decision.online() == null ? online : null;
        ambr = decision.ambr() == null ? ambr : null;
        qos = decision.qos() == null ? qos : null;
        if (monitoring != null && !decision.usage().isEmpty()) {
            monitoring.doubt();
        }
        if (rules != null) {
            rules.doubt(decision);
        }
    }

    PcrfApi.Session summary() {
        return new PcrfApi.Session(id, gateway, imsi, apn, address);
    }

    PcrfApi.SessionPolicy view(Profile chosen, @Nullable Long allowanceLeft) {
        BearerQos bearer = chosen.qos(subscribedQos);
        BitRates rates = chosen.ambr(subscribedAmbr);
        return new PcrfApi.SessionPolicy(
                id,
                apn,
                address,
                tac,
                chosen.name(),
                bearer == null ? null : bearer.qci(),
                bearer == null ? null : bearer.arp().priority(),
                rates == null ? null : new RatePair(rates),
                chosen.config().online(),
                allowanceLeft,
                rules == null ? List.of() : rules.view());
    }

    private List<UsageGrant> monitor(ProfileConfig.@Nullable Allowance allowance, long left) {
        if (allowance == null) {
            return monitoring == null ? List.of() : monitoring.stop();
        }
        if (monitoring == null) {
            monitoring = new Monitoring();
        }
        return monitoring.allow(left, allowance.bytes().bytes());
    }

    private static <T> @Nullable T ifNew(@Nullable T wanted, @Nullable T told) {
        return Objects.equals(wanted, told) ? null : wanted;
    }

    @Override
    public String toString() {
        return "IMSI " + imsi + " on APN " + apn;
    }

    @Override
    public Imsi subscriber() {
        return imsi;
    }
}
