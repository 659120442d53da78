package pecan.sim.ue;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.EsmInformationRequest;
import pecan.protocols.nas.esm.EsmInformationResponse;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.security.Direction;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The UE's side of the attach, TS 24.301 §5.5.1.2. */
final class UeAttach {
    /** T3410 is 15 s, after which a phone tries again. One attempt outlasts the network's own timers instead. */
    private static final Duration PATIENCE = ofSeconds(45);

    static final Pti PTI = new Pti(1);

    private final Ue ue;
    private final AttachType type;
    private final PdnOptions options;

    UeAttach(Ue ue, AttachType type, PdnOptions options) {
        this.ue = ue;
        this.type = type;
        this.options = options;
    }

    Step<Void> run() {
        ue.barring().requireOver();
        Octets pco = options.pco(ue.env().random());
        Step<NasMessage> answer = ue.sendOrOpen(EstablishmentCause.MO_SIGNALLING, () -> request(pco))
                .then(() -> {
                    Step<Void> information = giveInformation(pco);
                    return ue.inbox()
                            .either(AttachAccept.class, AttachReject.class)
                            .always(() -> information.cancel("the attach has ended"));
                });
        return ue.env()
                .within(PATIENCE, "the network did not answer the Attach Request", answer)
                .thenDo(message -> {
                    if (message instanceof AttachReject reject) {
                        throw rejected(reject);
                    }
                    accepted((AttachAccept) message);
                });
    }

    private AttachRequest request(Octets pco) {
        boolean heldBack = options.heldBack();
        PdnConnectivityRequest pdn = new PdnConnectivityRequest(
                Ebi.NONE,
                PTI,
                RequestType.INITIAL,
                options.type(),
                heldBack,
                heldBack ? null : options.apn(),
                heldBack ? null : pco);
        UeProfile profile = ue.profile();
        return new AttachRequest(
                type,
                ue.security().ksi(),
                ue.identity(),
                profile.capability(),
                Nas.encode(pdn),
                ue.registration().lastTai(),
                profile.msCapability(),
                profile.powerSaving().active(),
                profile.powerSaving().periodic(),
                profile.powerSaving().edrx());
    }

    /** §6.6.1.2.3, as often as the network asks. */
    private Step<Void> giveInformation(Octets pco) {
        return ue.inbox()
                .next(EsmInformationRequest.class)
                .thenDo(request -> ue.send(new EsmInformationResponse(Ebi.NONE, request.pti(), options.apn(), pco)))
                .then(() -> giveInformation(pco));
    }

    private void accepted(AttachAccept accept) {
        if (!(Nas.decode(accept.esmContainer(), Direction.DOWNLINK)
                instanceof ActivateDefaultBearerRequest activation)) {
            throw new Failure("the Attach Accept holds no default bearer");
        }
        new UeBearers(ue).activate(activation);
        ue.registration().attached(accept, ue.radio().cell().tai());
        ue.completeAttach(activation.ebi());
    }

    private Rejected rejected(AttachReject reject) {
        ue.backsOff(reject.cause(), reject.t3346());
        ue.deregister(reject.cause());
        Octets container = reject.esmContainer();
        EsmCause esm =
                container != null && Nas.decode(container, Direction.DOWNLINK) instanceof PdnConnectivityReject pdn
                        ? pdn.cause()
                        : null;
        return new Rejected("Attach Reject", reject.cause(), esm);
    }
}
