package pecan.mme.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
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
import pecan.runtime.step.Step;

/** Moves a UE's PDN connections to another S-GW, at once or in the two stages of an S1 handover. */
public final class SgwRelocation {
    private final UeContext ue;
    private final Sessions sessions;
    private final S11Tunnel s11;
    private final Map<Ebi, TunnelEndpoint> uplinks = new HashMap<>();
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
                        .request(sgw, request(pdn, erabs, indication), late -> undo(late, indication))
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
    private void undo(CreateSessionResponse late, Indication indication) {
        if (late.sender() != null && indication.has(Indication.Flag.OI)) {
            s11.purge(late.sender().endpoint());
        } else if (late.sender() != null) {
            s11.vacate(late.sender().endpoint());
        }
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
                s11.local(),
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
        sessions.movedTo(sgw);
    }

    private Step<Void> vacate() {
        return sgw.teid().equals(Teid.ZERO) ? Step.done() : s11.vacate(sgw);
    }
}
