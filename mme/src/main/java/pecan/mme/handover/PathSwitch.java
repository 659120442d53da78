package pecan.mme.handover;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.mme.s1.S1Connection;
import pecan.mme.session.SgwRelocation;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabUplink;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.PathSwitchRequestAcknowledge;
import pecan.protocols.s1ap.PathSwitchRequestFailure;
import pecan.protocols.security.NextHop;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The core's part in an X2 handover, with or without S-GW relocation (TS 23.401 §5.5.1.1). */
public final class PathSwitch extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(PathSwitch.class);

    private final PathSwitchRequest request;
    private final S1Connection connection;
    private final List<Ebi> admitted;
    private boolean acknowledged;

    public PathSwitch(UeContext ue, PathSwitchRequest request) {
        super(Kind.X2_HANDOVER, ue);
        this.request = request;
        connection = ue.connection();
        admitted = request.erabs().stream().map(ErabSetUp::ebi).toList();
    }

    @Override
    protected Step<Void> run() {
        ue.requireRegistered();
        mme.requireServed(request.tai());
        if (!connection.equals(ue.connection())) {
            throw new Cancelled("the UE has another connection");
        }
        return SgwRelocation.follow(request.tai(), ue, request.erabs())
                .thenDo(this::acknowledge)
                .then(() -> ue.sessions().keepOnly(admitted));
    }

    private void acknowledge() {
        List<ErabUplink> uplinks = ue.sessions().bearers().stream()
                .filter(bearer -> admitted.contains(bearer.ebi()))
                .map(bearer -> new ErabUplink(bearer.ebi(), bearer.sgw()))
                .toList();
        if (uplinks.isEmpty()) {
            throw new Failure("the target has none of its bearers");
        }
        List<ErabCause> unknown = admitted.stream()
                .filter(ebi -> !ue.sessions().ebis().contains(ebi))
                .map(ebi -> new ErabCause(ebi, Cause.NORMAL_RELEASE))
                .toList();
        NextHop nextHop = ue.nas().followingHop();
        ue.nas().setNextHop(nextHop);
        acknowledged = true;
        connection.send(new PathSwitchRequestAcknowledge(
                connection.mmeUeId(),
                request.enbUeId(),
                ue.sessions().ueAmbr(),
                uplinks,
                unknown,
                nextHop,
                correctedCapabilities()));
        ue.nas().resendUndelivered();
        LOG.debug("{}: handed over to {} by X2", ue, connection.enb());
    }

    /** TS 33.401 §7.2.4.2.2: a source eNB must not talk the target down to weaker algorithms. */
    private @Nullable SecurityCapabilities correctedCapabilities() {
        SecurityCapabilities declared = ue.device().accessCapabilities();
        if (declared.equals(request.securityCapabilities())) {
            return null;
        }
        LOG.warn("{}: {} has other security capabilities than the UE declared", ue, connection.enb());
        return declared;
    }

    /** §5.5.1.1.2 step 6: a UE whose path cannot be switched is detached. */
    @Override
    protected void giveUp(Failure failure) {
        LOG.info("{}: path switch failed, {}", ue, failure.reason());
        if (!acknowledged) {
            connection.send(new PathSwitchRequestFailure(
                    connection.mmeUeId(), request.enbUeId(), Cause.HO_FAILURE_IN_TARGET_EPC_ENB_OR_TARGET_SYSTEM));
        }
        if (!isInterruption(failure)) {
            ue.agenda().start(NetworkDetach.explicit(ue, true, "its path could not be switched"));
        }
    }
}
