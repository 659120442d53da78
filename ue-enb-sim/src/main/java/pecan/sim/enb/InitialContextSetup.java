package pecan.sim.enb;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.rrc.Drb;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.RrcConnectionReconfiguration;
import pecan.protocols.rrc.RrcConnectionReconfigurationComplete;
import pecan.protocols.rrc.RrcSecurityModeCommand;
import pecan.protocols.rrc.RrcSecurityModeComplete;
import pecan.protocols.rrc.UeCapabilityEnquiry;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.s1ap.InitialContextSetupFailure;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.InitialContextSetupResponse;
import pecan.protocols.s1ap.UeCapabilityInfoIndication;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.config.SimConfig;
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

    void run() {
        SimConfig config = ue.enb().config().sim();
        SecurityCapabilities offered = request.securityCapabilities();
        Optional<Ciphering> ciphering =
                config.ciphering().stream().filter(offered::supports).findFirst();
        Optional<Integrity> integrity =
                config.integrity().stream().filter(offered::supports).findFirst();
        if (ciphering.isEmpty() || integrity.isEmpty()) {
            fail(Cause.ENCRYPTION_AND_OR_INTEGRITY_PROTECTION_ALGORITHMS_NOT_SUPPORTED);
            return;
        }
        AccessKeys keys = new AccessKeys(request.key(), ciphering.get(), integrity.get());
        startSecurity(keys)
                .then(this::learnCapability)
                .then(() -> setUpBearers(keys))
                .whenEnded(ue::send, failure -> fail(Cause.FAILURE_IN_RADIO_INTERFACE_PROCEDURE));
    }

    private Step<Void> startSecurity(AccessKeys keys) {
        RadioEnd radio = ue.radio();
        radio.startIntegrity(keys);
        Step<RrcSecurityModeComplete> answer = ue.request(
                transaction -> new RrcSecurityModeCommand(transaction, keys.ciphering(), keys.integrity()),
                RrcSecurityModeComplete.class);
        radio.startCiphering(keys);
        return answer.thenDo(() -> radio.startDeciphering(keys));
    }

    private Step<Void> learnCapability() {
        if (request.radioCapability() != null) {
            return Step.done();
        }
        return ue.request(UeCapabilityEnquiry::new, UeCapabilityInformation.class)
                .thenDo(information -> ue.send(new UeCapabilityInfoIndication(
                        request.mmeUeId(), request.enbUeId(), RadioCapability.wrap(information))));
    }

    private Step<InitialContextSetupResponse> setUpBearers(AccessKeys keys) {
        List<Erab> erabs = request.erabs().stream()
                .map(asked -> new Erab(ue.enb().tunnels(), ue.radio(), keys, asked))
                .toList();
        erabs.forEach(ue::add);
        List<Octets> nas = request.erabs().stream()
                .map(ErabToSetUp::nas)
                .filter(Objects::nonNull)
                .toList();
        List<Drb> drbs = erabs.stream().map(Erab::drb).toList();
        List<ErabSetUp> setUp = erabs.stream()
                .map(erab -> new ErabSetUp(erab.ebi(), erab.downlink()))
                .toList();
        return ue.request(
                        transaction -> new RrcConnectionReconfiguration(transaction, nas, drbs, List.of()),
                        RrcConnectionReconfigurationComplete.class)
                .map(complete ->
                        new InitialContextSetupResponse(request.mmeUeId(), request.enbUeId(), setUp, List.of()));
    }

    private void fail(Cause cause) {
        ue.send(new InitialContextSetupFailure(request.mmeUeId(), request.enbUeId(), cause));
    }
}
