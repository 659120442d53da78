package pecan.mme.attach;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Refusal;
import pecan.mme.context.UeContext;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s13.EquipmentStatus;
import pecan.protocols.diameter.s13.MeIdentityCheckAnswer;
import pecan.protocols.diameter.s13.MeIdentityCheckRequest;
import pecan.protocols.diameter.s6a.TerminalInformation;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.nas.ie.EmmCause;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Step;

/** The ME identity check, TS 23.401 §5.3.10.5: against the MME's own list, and then the register's. */
final class EquipmentCheck {
    private static final Logger LOG = LoggerFactory.getLogger(EquipmentCheck.class);

    private final UeContext ue;
    private final MmeConfig config;

    EquipmentCheck(UeContext ue) {
        this.ue = ue;
        config = ue.mme().config().mme();
    }

    boolean isWanted() {
        return !config.deniedDevices().isEmpty() || config.equipmentCheck() != MmeConfig.EquipmentCheck.OFF;
    }

    Step<Void> run(Imeisv device) {
        if (config.deniedDevices().stream().anyMatch(pattern -> pattern.matches(device.digits()))) {
            throw new Refusal(EmmCause.ILLEGAL_ME, "its IMEISV " + device + " is in mme.denied-devices");
        }
        if (config.equipmentCheck() == MmeConfig.EquipmentCheck.OFF) {
            return Step.done();
        }
        DiameterNode diameter = ue.mme().diameter();
        return diameter.request(
                        new MeIdentityCheckRequest(TerminalInformation.of(device), ue.imsi()), diameter.newSession())
                .onFailure(silence -> Step.of(MeIdentityCheckAnswer.failed(Result.UNABLE_TO_DELIVER)))
                .thenDo(answer -> judge(device, answer));
    }

    private void judge(Imeisv device, MeIdentityCheckAnswer answer) {
        boolean strict = config.equipmentCheck() == MmeConfig.EquipmentCheck.STRICT;
        if (answer.status() == EquipmentStatus.PROHIBITED) {
            throw new Refusal(EmmCause.ILLEGAL_ME, "the equipment register prohibits its IMEISV " + device);
        } else if (answer.status() == EquipmentStatus.TRACKED) {
            LOG.warn("{}: the equipment register tracks its IMEISV {}", ue, device);
        } else if (strict && answer.result().equals(Result.ERROR_EQUIPMENT_UNKNOWN)) {
            throw new Refusal(EmmCause.ILLEGAL_ME, "the equipment register does not know its IMEISV " + device);
        } else if (strict && answer.status() == null) {
            throw new Refusal(EmmCause.NETWORK_FAILURE, "its IMEISV cannot be checked: " + answer.result());
        }
    }
}
