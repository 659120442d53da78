package pecan.mme.s10;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.security.Proof;
import pecan.mme.session.SgwRelocation;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ContextAcknowledge;
import pecan.protocols.gtpc.ContextRequest;
import pecan.protocols.gtpc.ContextResponse;
import pecan.protocols.gtpc.IdentificationRequest;
import pecan.protocols.gtpc.IdentificationResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.MmContext;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.UeSecurityCapability;
import pecan.protocols.octets.Octets;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The new MME asks the old one about a UE that has come with the old one's GUTI. The old one checks the UE's MAC. */
public final class ContextRetrieval {
    private static final Logger LOG = LoggerFactory.getLogger(ContextRetrieval.class);

    private final UeContext ue;
    private final Services mme;

    public ContextRetrieval(UeContext ue) {
        this.ue = ue;
        mme = ue.mme();
    }

    /** TS 23.401 §5.3.2.1 step 3. Empty if there is no such MME, or it does not vouch for the UE in time. */
    public Step<Optional<Proof>> forAttach(Guti guti, Octets asSent) {
        return mme.selection()
                .mmeOf(guti)
                .then(found -> found.map(old -> mme.gtp()
                                .request(new TunnelEndpoint(old, Teid.ZERO), new IdentificationRequest(guti, asSent))
                                .map(Rejection::unlessAccepted)
                                .map(response ->
                                        Optional.of(proof(response)).filter(proof -> !ue.isOvertaken(proof.imsi())))
                                .onFailure(failure -> {
                                    LOG.debug("GUTI {}: {}", guti, failure.reason());
                                    return Step.of(Optional.empty());
                                }))
                        .orElse(Step.of(Optional.empty())));
    }

    /** TS 23.401 §5.3.3.1 steps 4 to 7. A UE whose context cannot be had is told to attach. */
    public Step<Void> forUpdate(MobileIdentity identity, Octets asSent) {
        Supplier<Refusal> unknown =
                () -> new Refusal(EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED, "no MME has keys that verify its request");
        if (!(identity instanceof MobileIdentity.ByGuti(Guti guti))) {
            throw unknown.get();
        }
        return mme.selection().mmeOf(guti).then(old -> fetch(old.orElseThrow(unknown), guti, asSent));
    }

    private Step<Void> fetch(Ipv4Address old, Guti guti, Octets asSent) {
        S10Tunnel s10 = new S10Tunnel(mme);
        ue.arrivedWith(guti);
        return mme.gtp()
                .converse(new TunnelEndpoint(old, Teid.ZERO), new ContextRequest(guti, asSent, s10.local()))
                .always(s10::close)
                .then(this::adopt)
                .onFailure(failure -> Step.failed(new Refusal(
                        EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED, "its old MME gave no context: " + failure.reason())));
    }

    private Step<Void> adopt(Exchange exchange) {
        ContextResponse response = Rejection.unlessAccepted((ContextResponse) exchange.message());
        Teid peer = Rejection.require(response.sender(), "S10 F-TEID").teid();
        if (ue.isOvertaken(Rejection.require(response.imsi(), "IMSI"))) {
            exchange.reply(peer, new ContextAcknowledge(Cause.REQUEST_REJECTED, Indication.NONE));
            throw new Failure("the UE has come here again meanwhile");
        }
        Transfer.adopt(ue, response.imsi(), response.mmContext(), response.pdns(), response.sgw());
        return SgwRelocation.into(ue.connection().tai(), ue)
                .thenDo(relocation -> acknowledge(exchange, peer, relocation.isPresent()));
    }

    private void acknowledge(Exchange exchange, Teid peer, boolean sgwChanges) {
        exchange.reply(
                peer,
                new ContextAcknowledge(
                        Cause.REQUEST_ACCEPTED, sgwChanges ? Indication.of(Indication.Flag.SGWCI) : Indication.NONE));
        ue.nas().establish(requireNonNull(ue.nas().security()).nextUplinkCount() - 1);
        Transfer.claim(ue);
    }

    private static Proof proof(IdentificationResponse response) {
        MmContext mm = Rejection.require(response.mmContext(), "MM Context");
        UeSecurityCapability capability =
                UeSecurityCapability.replay(mm.ueNetworkCapability(), mm.msNetworkCapability());
        return new Proof(
                Rejection.require(response.imsi(), "IMSI"),
                Transfer.keys(mm),
                capability,
                mm.mei(),
                mm.nextUplinkCount() - 1);
    }
}
