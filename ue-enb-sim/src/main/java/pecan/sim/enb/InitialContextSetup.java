package pecan.sim.enb;

import java.util.Optional;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.RrcSecurityModeCommand;
import pecan.protocols.rrc.RrcSecurityModeComplete;
import pecan.protocols.rrc.UeCapabilityEnquiry;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.InitialContextSetupFailure;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.InitialContextSetupResponse;
import pecan.protocols.s1ap.UeCapabilityInfoIndication;
import pecan.protocols.security.Key;
import pecan.runtime.config.SimConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.RadioEnd;

/** The eNB's side of Initial Context Setup, TS 36.413 §8.3.1 and TS 36.331 §5.3.4, §5.6.3 and §5.3.5. */
final class InitialContextSetup {
    private final UeConnection ue;
    private final InitialContextSetupRequest request;

    InitialContextSetup(UeConnection ue, InitialContextSetupRequest request) {
        this.ue = ue;
        this.request = request;
    }

    /** The eNB's preferred algorithms among those of a UE. Empty if they have none in common. */
    static Optional<AccessKeys> chooseAlgorithms(Enb enb, SecurityCapabilities offered, Key kenb, int chainingCount) {
        SimConfig config = enb.config().sim();
        return config.ciphering().stream()
                .filter(offered::supports)
                .findFirst()
                .flatMap(ciphering -> config.integrity().stream()
                        .filter(offered::supports)
                        .findFirst()
                        .map(integrity -> new AccessKeys(kenb, chainingCount, ciphering, integrity)));
    }

    void run() {
        AccessKeys keys = chooseAlgorithms(ue.enb(), request.securityCapabilities(), request.key(), 0)
                .orElse(null);
        if (keys == null) {
            fail(Cause.ENCRYPTION_AND_OR_INTEGRITY_PROTECTION_ALGORITHMS_NOT_SUPPORTED);
        } else if (ue.resources().isFull()) {
            fail(Cause.RADIO_RESOURCES_NOT_AVAILABLE);
        } else {
            Step.start(() -> startSecurity(keys))
                    .then(this::learnCapability)
                    .then(this::setUpBearers)
                    .whenEnded(ue::send, failure -> fail(Cause.FAILURE_IN_RADIO_INTERFACE_PROCEDURE));
        }
    }

    private Step<Void> startSecurity(AccessKeys keys) {
        RadioEnd radio = ue.radio();
        radio.startIntegrity(keys);
        Step<RrcSecurityModeComplete> answer = ue.request(
                transaction -> new RrcSecurityModeCommand(transaction, keys.ciphering(), keys.integrity()),
                RrcSecurityModeComplete.class);
        radio.startCiphering(keys);
        return answer.thenDo(() -> {
            if (!radio.lastMessageVerifies()) {
                throw new Failure("the Security Mode Complete does not verify");
            }
            radio.requireSecurity(keys);
            ue.setKeys(keys);
        });
    }

    private Step<Octets> learnCapability() {
        if (request.radioCapability() != null) {
            return Step.of(request.radioCapability());
        }
        return ue.request(UeCapabilityEnquiry::new, UeCapabilityInformation.class)
                .map(information -> {
                    Octets capability = RadioCapability.wrap(information);
                    ue.send(new UeCapabilityInfoIndication(request.mmeUeId(), request.enbUeId(), capability));
                    return capability;
                });
    }

    private Step<InitialContextSetupResponse> setUpBearers(Octets radioCapability) {
        ue.limit(request.ueAmbr());
        return new BearerControl(ue)
                .add(request.erabs(), ue.measurements().restart())
                .map(outcome -> {
                    ue.setProfile(new UeConnection.Profile(request.securityCapabilities(), radioCapability));
                    ue.resume();
                    return new InitialContextSetupResponse(
                            request.mmeUeId(), request.enbUeId(), outcome.setUp(), outcome.failed());
                });
    }

    private void fail(Cause cause) {
        ue.send(new InitialContextSetupFailure(request.mmeUeId(), request.enbUeId(), cause));
    }
}
