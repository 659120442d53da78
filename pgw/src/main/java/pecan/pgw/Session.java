package pecan.pgw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.UpdateBearerResponse;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.OfSubscriber;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.gtp.SessionCheck;
import pecan.runtime.step.Step;
import pecan.userplane.charging.Usage;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.forwarding.PdnEvents;

/** A PDN connection. It owns its TEID, addresses, bearers and Diameter sessions, and gives them back in {@link #close}. */
final class Session implements OfSubscriber, PdnEvents, SessionCheck.Subject {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);

    /** What makes two connections the same one, TS 29.274 §7.2.1. */
    record Id(Imsi imsi, Ebi defaultBearer) {}

    private final Pgw pgw;
    private final Id id;
    private final @Nullable Msisdn msisdn;
    private final PacketNetwork network;
    private final UeAddress address;
    private final Teid teid;
    private final Policy policy;
    private final GxSession gx;
    private final BearerBinding binding;
    /** The default one is first. */
    private final List<Bearer> bearers = new ArrayList<>(1);

    /** Those whose last counts have yet to come. */
    private final List<Bearer> leaving = new ArrayList<>(0);

    private @Nullable GySession gy;
    private @Nullable Ipv6Link link;
    private TunnelEndpoint sgw;
    private @Nullable UserLocation location;
    private boolean accepted;
    private boolean ending;
    private @Nullable Step<Void> closing;

    Session(Pgw pgw, Id id, PacketNetwork network, UeAddress address, CreateSessionRequest request) {
        this.pgw = pgw;
        this.id = id;
        this.network = network;
        this.address = address;
        BearerToCreate asked = request.bearers().getFirst();
        msisdn = request.msisdn();
        sgw = request.sender().endpoint();
        location = request.location();
        teid = pgw.teids().allocate(this);
        policy = new Policy(pgw, address, asked.qos(), request.ambr());
        gx = new GxSession(this);
        binding = new BearerBinding(this);
        bearers.add(new Bearer(
                this, id.defaultBearer(), requireNonNull(asked.s5uSgw()).endpoint()));
        pgw.sessions().put(id, this);
        pgw.move(this, null, sgw);
    }

    /** The S-GW is about to be told that the connection exists. What else the PCRF wants follows that answer. */
    void accepted() {
        accepted = true;
        binding.start();
        if (address.ipv6() != null) {
            link = new Ipv6Link(this, address.ipv6().link());
        }
    }

    /** Puts the policy into effect as far as the bearers allow, and ends once that is in force. */
    Step<Void> enforce() {
        Enforcement enforcement = ending ? Enforcement.NOTHING : policy.enforcement(bearers);
        defaultBearer().tunnel().changePdn(pdn -> pdn.enforce(enforcement));
        if (accepted) {
            obtainCredit();
        }
        return pgw.tunnels().inForce();
    }

    /** Asks the OCS for each rating group that has come to need credit, and gives back what is no longer needed. */
    Step<Void> obtainCredit() {
        Set<RatingGroup> groups = policy.onlineGroups();
        if (gy == null && !groups.isEmpty() && !ending) {
            gy = new GySession(this);
        }
        return gy == null ? Step.done() : gy.cover(groups);
    }

    /** Ends once {@link #used} has been told all that has been forwarded so far. */
    Step<Void> collectUsage() {
        return defaultBearer().tunnel().counters().ignoreValue();
    }

    @Override
    public void used(List<Use> uses) {
        for (Use use : uses) {
            Usage usage = new Usage(use.uplink(), use.downlink());
            Stream.concat(bearers.stream(), leaving.stream())
                    .filter(bearer -> bearer.tunnel().local().teid().equals(use.bearer()))
                    .forEach(bearer -> bearer.count(use.service().ratingGroup(), usage));

            gx.monitoring().count(use.service().monitoringKey(), usage);
            if (gy != null && use.service().online()) {
                gy.count(use.service().ratingGroup(), usage);
            }
        }
    }

    @Override
    public void addressed(Octets octets) {
        try {
            IpPacket packet = IpPacket.decode(octets);
            String portal = gy == null ? null : gy.portal();
            if (packet.protocol().equals(IpProtocol.TCP) && portal != null) {
                HttpRedirect.answer(packet, portal).ifPresent(defaultBearer().tunnel()::say);
            } else if (link != null) {
                link.received(packet);
            }
        } catch (MalformedException e) {
            LOG.debug("{}: a faulty packet for the gateway: {}", this, e.getMessage());
        }
    }

    /** Closes a dedicated bearer that the other nodes do not have. */
    void forget(Bearer bearer) {
        if (!isClosed() && bearers.remove(bearer)) {
            leaving.add(bearer);
            bearer.close().always(() -> leaving.remove(bearer));
            enforce();
        }
    }

    /** The UE has a new S-GW or cell, or both. A null location is the one last known. */
    void move(TunnelEndpoint newSgw, @Nullable UserLocation newLocation) {
        boolean otherSgw = !newSgw.address().equals(sgw.address());
        UserLocation left = location;
        pgw.move(this, sgw, newSgw);
        sgw = newSgw;
        location = newLocation == null ? left : newLocation;
        bearers.forEach(bearer -> bearer.meter().move(sgw.address(), location));
        gx.moved(otherSgw, left);
        binding.retry();
    }

    /** The P-GW ends the connection, TS 23.401 §5.4.4.1. It is gone here at the end, whatever the S-GW says. */
    Step<Void> end(String reason) {
        if (ending || !accepted) {
            return close();
        }
        LOG.info("{}: ended, {}", this, reason);
        ending = true;
        return enforce().then(new BearerRequests(this, null)::deleteConnection).then(this::close);
    }

    /** Frees everything at once. The step ends when the engine has let go too; the PCRF and the OCS are told after that. */
    Step<Void> close() {
        if (closing == null) {
            ending = true;
            pgw.sessions().remove(id);
            pgw.teids().release(teid);
            pgw.move(this, sgw, null);
            network.release(address);
            if (link != null) {
                link.stop();
            }
            closing = Step.all(bearers.reversed().stream().map(Bearer::close).toList())
                    .thenDo(() -> {
                        gx.close();
                        if (gy != null) {
                            gy.close();
                        }
                    });
        }
        return closing.shielded();
    }

    @Override
    public List<Ebi> bearersToCheck() {
        return accepted && !ending
                ? bearers.stream().filter(Bearer::exists).map(Bearer::ebi).toList()
                : List.of();
    }

    @Override
    public Step<UpdateBearerResponse> askAbout(List<BearerToUpdate> unchanged) {
        return binding.restate(unchanged);
    }

    @Override
    public void drop(Ebi unknown) {
        lose(requireNonNull(bearer(unknown)), "the other nodes do not know it");
    }

    /** Ends that bearer alone, and with the default one the connection. */
    void lose(Bearer bearer, String reason) {
        if (ending) {
            return;
        }
        if (bearer.equals(defaultBearer())) {
            end(reason);
        } else {
            LOG.info("{}: bearer {} ends, {}", this, bearer.ebi(), reason);
            binding.lose(List.of(bearer), null);
        }
    }

    GatewayApi.Session state(Snapshot snapshot) {
        return new GatewayApi.Session(
                id.imsi(),
                network.apn(),
                address.routed(),
                sgw.address(),
                gx.id(),
                bearers.stream()
                        .filter(Bearer::exists)
                        .map(bearer -> bearer.state(snapshot))
                        .toList());
    }

    Pgw pgw() {
        return pgw;
    }

    Imsi imsi() {
        return id.imsi();
    }

    @Nullable
    Msisdn msisdn() {
        return msisdn;
    }

    PacketNetwork network() {
        return network;
    }

    UeAddress address() {
        return address;
    }

    Teid teid() {
        return teid;
    }

    TunnelEndpoint sgw() {
        return sgw;
    }

    @Nullable
    UserLocation location() {
        return location;
    }

    Policy policy() {
        return policy;
    }

    GxSession gx() {
        return gx;
    }

    BearerBinding binding() {
        return binding;
    }

    List<Bearer> bearers() {
        return bearers;
    }

    Bearer defaultBearer() {
        return bearers.getFirst();
    }

    @Nullable
    Bearer bearer(Ebi ebi) {
        return bearers.stream()
                .filter(bearer -> bearer.exists() && bearer.ebi().equals(ebi))
                .findFirst()
                .orElse(null);
    }

    /** Whether the OCS or the PCRF wants to know its usage. */
    boolean isCounted() {
        return isOnCredit() || gx.monitoring().isOn();
    }

    /** What its messages are known by. */
    Stream<Object> identifiers() {
        return Stream.concat(
                Stream.<Object>of(teid, sgw(), gx.id()), Stream.ofNullable(gy).map(GySession::id));
    }

    boolean isOnCredit() {
        return gy != null;
    }

    boolean isAccepted() {
        return accepted;
    }

    boolean isEnding() {
        return ending;
    }

    boolean isClosed() {
        return closing != null;
    }

    @Override
    public String toString() {
        return "IMSI " + id.imsi() + " on " + network.apn();
    }

    @Override
    public Imsi subscriber() {
        return id.imsi();
    }
}
