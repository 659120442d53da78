package pecan.pgw;

import pecan.protocols.ip.UeAddress;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.gtpc.BearerCreated;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.Paa;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Opens a PDN connection, TS 23.401 §5.3.2.1 steps 13 to 15. */
final class CreateSession {
    private static final Logger LOG = LoggerFactory.getLogger(CreateSession.class);
    private static final int NO_APN_RESTRICTION = 0;

    private final Pgw pgw;
    private final CreateSessionRequest request;

    CreateSession(Pgw pgw, CreateSessionRequest request) {
        this.pgw = pgw;
        this.request = request;
    }

    Step<CreateSessionResponse> run() {
        return Step.start(this::establish).onFailure(failure -> {
            LOG.info("IMSI {}: no session on {}: {}", request.imsi(), request.apn(), failure.reason());
            return Step.failed(failure);
        });
    }

    private Step<CreateSessionResponse> establish() {
        PacketNetwork network = pgw.network(request.apn().networkIdentifier());
        Cause acceptance = checkPdnType();
        Octets pco = ProtocolOptions.answer(request.pco(), network, pgw.config().mtu());
        Session session = open(network);
        return authorise(session, network)
                .then(ambr -> pgw.tunnels().inForce().map(done -> accept(session, acceptance, ambr.orElse(null), pco)))
                .onFailure(failure -> session.close().then(() -> Step.failed(failure)));
    }

    private Cause checkPdnType() {
        return switch (requireNonNullElse(request.pdnType(), PdnType.IPV4)) {
            case IPV4 -> Cause.REQUEST_ACCEPTED;
            case IPV4V6 -> Cause.NEW_PDN_TYPE_DUE_TO_NETWORK_PREFERENCE;
            default -> throw new Rejection(Cause.PREFERRED_PDN_TYPE_NOT_SUPPORTED, "only IPv4 is on offer");
        };
    }

    private Session open(PacketNetwork network) {
        BearerToCreate bearer = request.bearers().getFirst();
        Session.Id id = new Session.Id(Rejection.require(request.imsi(), "IMSI"), bearer.ebi());
        TunnelEndpoint downlink =
                Rejection.require(bearer.s5uSgw(), "S5-U S-GW F-TEID").endpoint();
        Session stale = pgw.sessions().get(id);
        if (stale != null) {
            stale.close();
        }
        return new Session(
                pgw,
                id,
                network,
                allocateAddress(network),
                request.sender().endpoint(),
                downlink,
                bearer.qos(),
                request.msisdn(),
                request.location());
    }

    private Ipv4Address allocateAddress(PacketNetwork network) {
        Ipv4Address fixed =
                request.paa() == null ? Ipv4Address.ANY : request.paa().ipv4();
        Ipv4Prefix pool = network.config().pool();
        if (fixed.equals(Ipv4Address.ANY)) {
            return network.pool()
                    .allocate()
                    .orElseThrow(() -> new Rejection(
                            Cause.ALL_DYNAMIC_ADDRESSES_ARE_OCCUPIED,
                            "the pool " + pool + " is empty; configure a larger one"));
        }
        return network.pool()
                .claim(fixed)
                .orElseThrow(() -> new Rejection(
                        Cause.REQUEST_REJECTED,
                        "its static address " + fixed + " is in use or outside the pool " + pool
                                + "; list it under apns." + network.apn() + ".reserved"));
    }

    /** Gives the APN-AMBR. */
    private Step<Optional<BitRates>> authorise(Session session, PacketNetwork network) {
        return session.gx()
                .open(CreditControlRequest.initial(
                        session.id().imsi(),
                        request.msisdn(),
                        UeAddress.of(session.address()),
                        network.apn(),
                        request.ambr(),
                        session.qos()))
                .onFailure(failure -> Step.failed(
                        new Rejection(Cause.NO_RESOURCES_AVAILABLE, "the PCRF is out of reach: " + failure.reason())))
                .map(answer -> {
                    if (!answer.result().isSuccess()) {
                        boolean denied = answer.result().equals(Result.AUTHORIZATION_REJECTED)
                                || answer.result().equals(Result.USER_UNKNOWN);
                        throw new Rejection(
                                denied ? Cause.USER_AUTHENTICATION_FAILED : Cause.NO_RESOURCES_AVAILABLE,
                                "the PCRF answered " + answer.result());
                    }
                    session.authorise(requireNonNullElse(answer.decision().qos(), session.qos()));
                    Optional<BitRates> ambr =
                            Optional.ofNullable(answer.decision().ambr() == null ? request.ambr() : answer.decision().ambr());
                    ambr.ifPresent(session.tunnel()::limit);
                    return ambr;
                });
    }

    private CreateSessionResponse accept(Session session, Cause cause, @Nullable BitRates ambr, @Nullable Octets pco) {
        if (session.isClosed()) {
            throw new Rejection(Cause.REQUEST_REJECTED, "a newer request has replaced it");
        }
        LOG.debug("{}: opened with {}", session, session.address());
        session.meter().granted(session.address(), session.qos().qci());
        Fteid uplink = new Fteid(InterfaceType.S5U_PGW, session.tunnel().local());
        BearerCreated bearer = new BearerCreated(
                session.id().defaultBearer(),
                Cause.REQUEST_ACCEPTED,
                null,
                uplink,
                session.qos(),
                session.meter().chargingId());
        Fteid control = pgw.gtp().fteid(InterfaceType.S5C_PGW, session.teid());
        return new CreateSessionResponse(
                cause,
                null,
                control,
                Paa.of(session.address()),
                NO_APN_RESTRICTION,
                ambr,
                pco,
                List.of(bearer),
                pgw.gtp().restartCounter());
    }
}
