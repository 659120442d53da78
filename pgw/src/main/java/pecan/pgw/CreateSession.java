package pecan.pgw;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpc.BearerCreated;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.Paa;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.runtime.document.Names;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Opens a PDN connection, TS 23.401 §5.3.2.1 steps 13 to 15. */
final class CreateSession {
    private static final Logger LOG = LoggerFactory.getLogger(CreateSession.class);
    private static final int NO_APN_RESTRICTION = 0;

    private final Pgw pgw;
    private final CreateSessionRequest request;
    private final PdnType askedType;

    CreateSession(Pgw pgw, CreateSessionRequest request) {
        this.pgw = pgw;
        this.request = request;
        askedType = requireNonNullElse(
                request.pdnType(),
                request.paa() == null ? PdnType.IPV4 : request.paa().type());
    }

    Step<CreateSessionResponse> run() {
        return Step.start(this::establish).onFailure(failure -> {
            LOG.info("IMSI {}: no session on {}: {}", request.imsi(), request.apn(), failure.reason());
            return Step.failed(failure);
        });
    }

    private Step<CreateSessionResponse> establish() {
        pgw.charging().requireSpool();
        PacketNetwork network = pgw.network(request.apn().networkIdentifier());
        PdnType type = choosePdnType(network);
        Octets pco = ProtocolOptions.answer(
                request.pco(), network, type, pgw.config().mtu());
        Session session = open(network, type);
        return Step.start(() -> session.gx().open(request.ambr()))
                .then(session::obtainCredit)
                .then(session::enforce)
                .map(done -> accept(session, pco))
                .onFailure(failure -> session.close().then(() -> Step.failed(failure)));
    }

    /** §5.3.1.1. Both versions need the MME's word that every node can carry them on one bearer. */
    private PdnType choosePdnType(PacketNetwork network) {
        PdnType offered = network.config().type();
        PdnType type = askedType.within(offered);
        if (type == null) {
            throw new Rejection(Cause.PREFERRED_PDN_TYPE_NOT_SUPPORTED, "only " + Names.of(offered) + " is on offer");
        }
        return type == PdnType.IPV4V6 && !request.indication().has(Indication.Flag.DAF) ? PdnType.IPV4 : type;
    }

    private Session open(PacketNetwork network, PdnType type) {
        BearerToCreate bearer = request.bearers().getFirst();
        Session.Id id = new Session.Id(Rejection.require(request.imsi(), "IMSI"), bearer.ebi());
        Rejection.require(bearer.s5uSgw(), "S5-U S-GW F-TEID");
        Session stale = pgw.sessions().get(id);
        if (stale != null) {
            stale.close();
        }
        UeAddress asked = request.paa() == null ? null : request.paa().address();
        return new Session(
                pgw, id, network, network.allocate(type, asked, pgw.env().random()), request);
    }

    private CreateSessionResponse accept(Session session, @Nullable Octets pco) {
        if (session.isEnding()) {
            throw new Rejection(Cause.REQUEST_REJECTED, "it has been replaced or ended meanwhile");
        }
        LOG.debug("{}: opened with {}", session, session.address());
        session.accepted();
        Bearer bearer = session.defaultBearer();
        Cause cause = session.address().type() == askedType
                ? Cause.REQUEST_ACCEPTED
                : session.network().config().type() == PdnType.IPV4V6
                        ? Cause.NEW_PDN_TYPE_DUE_TO_SINGLE_ADDRESS_BEARER_ONLY
                        : Cause.NEW_PDN_TYPE_DUE_TO_NETWORK_PREFERENCE;
        return new CreateSessionResponse(
                cause,
                Pgw.REPORTING,
                null,
                pgw.gtp().fteid(InterfaceType.S5C_PGW, session.teid()),
                Paa.of(session.address()),
                NO_APN_RESTRICTION,
                session.policy().ambr(),
                pco,
                List.of(new BearerCreated(
                        bearer.ebi(),
                        Cause.REQUEST_ACCEPTED,
                        null,
                        bearer.uplink(),
                        bearer.qos(),
                        bearer.meter().chargingId())),
                pgw.gtp().restartCounter());
    }
}
