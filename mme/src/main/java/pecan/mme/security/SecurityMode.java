package pecan.mme.security;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.protocols.nas.HashMme;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.step.Step;

/** Security mode control, TS 24.301 §5.4.3: chooses the algorithms, and takes a new KASME into use. */
public final class SecurityMode {
    private final UeContext ue;
    private final MmeConfig config;

    public SecurityMode(UeContext ue) {
        this.ue = ue;
        config = ue.mme().config().mme();
    }

    /** @param unverifiedRequest the request that began the procedure, if the UE must confirm it by its hash */
    public Step<SecurityModeComplete> run(Authentication.Keys keys, @Nullable Octets unverifiedRequest) {
        UeNetworkCapability capability = ue.device().networkCapability();
        Ciphering ciphering = choose(config.ciphering(), capability::supports, "mme.ciphering");
        Integrity integrity = choose(config.integrity(), capability::supports, "mme.integrity");
        NasSecurityContext context =
                new NasSecurityContext(keys.kasme(), keys.ksi(), ciphering, integrity, Direction.DOWNLINK);
        ue.connection().setSecure(false);
        ue.nas().setSecurity(context);
        SecurityModeCommand command = new SecurityModeCommand(
                ciphering,
                integrity,
                keys.ksi(),
                ue.device().replayedCapability(),
                true,
                unverifiedRequest == null ? null : HashMme.of(unverifiedRequest));
        Step<NasMessage> answer = ue.nas().inbox().either(SecurityModeComplete.class, SecurityModeReject.class);
        return ue.nas()
                .request(command, answer, config.timers().t3460(), NasChannel.EMM_SENDS)
                .map(message -> {
                    if (message instanceof SecurityModeReject(EmmCause cause)) {
                        throw new Refusal(cause, "it rejected the Security Mode Command");
                    }
                    SecurityModeComplete complete = (SecurityModeComplete) message;
                    ue.nas().establish(context.nextUplinkCount() - 1);
                    ue.device().setImeisv(complete.imeisv());
                    return complete;
                });
    }

    private static <A> A choose(List<A> preferred, Predicate<A> supported, String setting) {
        return preferred.stream()
                .filter(supported)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        EmmCause.UE_SECURITY_CAPABILITIES_MISMATCH,
                        "it supports none of " + preferred + "; widen " + setting));
    }
}
