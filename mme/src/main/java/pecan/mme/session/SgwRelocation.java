package pecan.mme.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.Paa;
import pecan.protocols.gtpc.RatType;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.Undo;
import pecan.runtime.step.Step;

/** Moves a UE's PDN connections to another S-GW, at once or in the two stages of an S1 handover. */
public final class SgwRelocation {
    private final UeContext ue;
    private final Sessions sessions;
    private final S11Tunnel s11;
    private final Map<Ebi, TunnelEndpoint> uplinks = new HashMap<>();

    /** The new tunnel has a TEID of its own, which tells this attempt from any other at that S-GW. */
    private @Nullable Teid teid;

    private TunnelEndpoint sgw;

    private SgwRelocation(UeContext ue, Ipv4Address address) {
        this.ue = ue;
        sessions = ue.sessions();
        s11 = sessions.s11();
        sgw = new TunnelEndpoint(address, Teid.ZERO);
    }

    /** Empty if the UE's S-GW serves the tracking area. */
    public static Step<Optional<SgwRelocation>> into(Tai tai, UeContext ue) {
        Ipv4Address present = ue.sessions().sgw().address();
        return ue.mme()
                .selection()
                .sgw(tai, present)
                .map(chosen -> chosen.equals(present) ? Optional.empty() : Optional.of(new SgwRelocation(ue, chosen)));
    }

    /** Leads the downlink to these E-RABs, through another S-GW if the tracking area needs one. */
    public static Step<Void> follow(Tai tai, UeContext ue, List<ErabSetUp> erabs) {
        return into(tai, ue)
                .then(needed -> needed.map(relocation -> relocation.moveNow(erabs))
                        .orElseGet(() -> ue.sessions().modifyBearers(erabs)));
    }

    /**
     * Ends a connection that its old MME has had the S-GW drop, and that no new S-GW has taken. Only an S-GW can reach
     * its P-GW, so one is given the connection just to end it.
     */
    static void endStranded(UeContext ue, Pdn pdn, Ipv4Address through) {
        SgwRelocation relocation = new SgwRelocation(ue, through);
        CreateSessionRequest request = relocation.request(pdn, List.of(), Indication.NONE);
        ue.mme()
                .gtp()
                .insist()
                .pursue(relocation::sgw, request, () -> true)
                .always(relocation::releaseTeid)
                .map(Rejection::unlessAccepted)
                .thenDo(response -> relocation.s11.purge(
                        Rejection.require(response.sender(), "S11 F-TEID").endpoint()));
    }

    /** The new S-GW's end of S11. */
    public TunnelEndpoint sgw() {
        return sgw;
    }

    /** Where an eNB must send a bearer's packets after the move. */
    public TunnelEndpoint uplinkOf(Bearer bearer) {
        return uplinks.getOrDefault(bearer.ebi(), bearer.sgw());
    }

    /** Creates the sessions at the new S-GW, which leaves the P-GWs alone until the next Modify Bearer. */
    public Step<Void> prepare() {
        return s11.inTurn(() -> create(List.of(), Indication.NONE));
    }

    public Step<Void> commit() {
        return s11.inTurn(() -> Step.done().thenDo(() -> adopt(List.of())));
    }

    public void abandon() {
        s11.inTurn(this::vacate);
    }

    private Step<Void> moveNow(List<ErabSetUp> erabs) {
        return s11.inTurn(() -> create(erabs, Indication.of(Indication.Flag.OI))
                .thenDo(() -> adopt(erabs))
                .onFailure(failure -> {
                    releaseTeid();
                    if (!sgw.teid().equals(Teid.ZERO)) {
                        // Some P-GWs have switched, and only the new S-GW can end their sessions.
                        s11.purge(sgw);
                    }
                    return Step.failed(failure);
                }));
    }

    private Step<Void> create(List<ErabSetUp> erabs, Indication indication) {
        return Step.inTurn(
                List.copyOf(sessions.pdns()),
                pdn -> ue.mme()
                        .gtp()
                        .request(sgw, request(pdn, erabs, indication), undo(indication))
                        .map(Rejection::unlessAccepted)
                        .thenDo(response -> {
                            sgw = response.sender() == null
                                    ? sgw
                                    : response.sender().endpoint();
                            response.bearers()
                                    .forEach(created -> uplinks.put(
                                            created.ebi(),
                                            Rejection.require(created.s1uSgw(), "S1-U S-GW F-TEID")
                                                    .endpoint()));
                        }));
    }

    /** Ends what an S-GW has accepted after this MME gave up, at the P-GW too if that has switched to it. */
    private Undo<CreateSessionResponse> undo(Indication indication) {
        boolean switched = indication.has(Indication.Flag.OI);
        Fteid local = local();
        boolean first = sgw.teid().equals(Teid.ZERO);
        return new Undo<>(
                late -> {
                    if (late.sender() != null && switched) {
                        s11.purge(late.sender().endpoint());
                    } else if (late.sender() != null) {
                        s11.vacate(late.sender().endpoint());
                    }
                },
                () -> {
                    if (first) {
                        ue.mme()
                                .gtp()
                                .insist()
                                .withdraw(
                                        sgw.address(),
                                        local,
                                        Indication.of(switched ? Indication.Flag.OI : Indication.Flag.SI));
                    }
                });
    }

    private CreateSessionRequest request(Pdn pdn, List<ErabSetUp> erabs, Indication indication) {
        Services mme = ue.mme();
        List<BearerToCreate> bearers = pdn.bearers().stream()
                .map(bearer -> new BearerToCreate(
                        bearer.ebi(), bearer.tft(), bearer.downlinkIn(erabs), null, bearer.pgw(), bearer.qos()))
                .toList();
        UserLocation location = indication.has(Indication.Flag.OI) ? ue.location() : null;
        return new CreateSessionRequest(
                ue.imsi(),
                null,
                ue.device().imeisv(),
                location,
                mme.plmn(),
                RatType.EUTRAN,
                indication,
                local(),
                pdn.pgw(),
                mme.apnForGateways(pdn.apn(), ue.imsi()),
                null,
                pdn.address().type(),
                Paa.of(pdn.address()),
                pdn.ambr(),
                null,
                bearers,
                mme.gtp().restartCounter());
    }

    private void adopt(List<ErabSetUp> erabs) {
        for (Bearer bearer : sessions.bearers()) {
            Fteid downlink = bearer.downlinkIn(erabs);
            bearer.setSgw(uplinkOf(bearer));
            bearer.setEnb(downlink == null ? null : downlink.endpoint());
        }
        sessions.movedTo(sgw, local().teid());
    }

    private Step<Void> vacate() {
        releaseTeid();
        return sgw.teid().equals(Teid.ZERO) ? Step.done() : s11.vacate(sgw);
    }

    private Fteid local() {
        if (teid == null) {
            teid = ue.mme().teids().allocate(ue);
        }
        return ue.mme().gtp().fteid(InterfaceType.S11_MME, teid);
    }

    private void releaseTeid() {
        if (teid != null) {
            ue.mme().teids().release(teid);
            teid = null;
        }
    }
}
