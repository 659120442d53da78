package pecan.sim.ue;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.octets.Octets;
import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.rrc.DlInformationTransfer;
import pecan.protocols.rrc.Drb;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.RrcConnectionReconfiguration;
import pecan.protocols.rrc.RrcConnectionReconfigurationComplete;
import pecan.protocols.rrc.RrcConnectionReject;
import pecan.protocols.rrc.RrcConnectionRelease;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.protocols.rrc.RrcConnectionSetup;
import pecan.protocols.rrc.RrcConnectionSetupComplete;
import pecan.protocols.rrc.RrcMessage;
import pecan.protocols.rrc.RrcSecurityModeCommand;
import pecan.protocols.rrc.RrcSecurityModeComplete;
import pecan.protocols.rrc.RrcSecurityModeFailure;
import pecan.protocols.rrc.UeCapabilityEnquiry;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.rrc.UlInformationTransfer;
import pecan.protocols.security.Direction;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.RadioEnd;

/** A UE's RRC connection, from its request to its release (TS 36.331 §5.3), with its data radio bearers. */
final class RrcConnection implements RadioEnd.Receiver {
    private record Bearer(Drb drb, PdcpEntity pdcp) {}

    private final Ue ue;
    private final RadioEnd radio;
    private final Inbox<RrcMessage> inbox = new Inbox<>();
    private final Map<Integer, Bearer> bearers = new LinkedHashMap<>();
    private final Step<Void> bearersReady = new Step<>();
    private final Step<Void> ended = new Step<>();
    private @Nullable AccessKeys keys;

    RrcConnection(Ue ue, RadioEnd radio) {
        this.ue = ue;
        this.radio = radio;
        radio.listen(this);
    }

    /** §5.3.3. Gives the means to send the first NAS message. */
    Step<Consumer<Octets>> establish(RrcConnectionRequest request, @Nullable Gummei registeredMme) {
        radio.send(request);
        return inbox.either(RrcConnectionSetup.class, RrcConnectionReject.class).map(answer -> {
            if (answer instanceof RrcConnectionSetup(int transaction)) {
                return nas -> radio.send(new RrcConnectionSetupComplete(transaction, registeredMme, nas));
            }
            throw new Failure("the eNB rejected the RRC connection");
        });
    }

    RadioEnd radio() {
        return radio;
    }

    @Nullable
    AccessKeys keys() {
        return keys;
    }

    Step<Void> bearersReady() {
        return bearersReady.shielded();
    }

    Step<Void> ended() {
        return ended.shielded();
    }

    void sendNas(Octets nas) {
        radio.send(new UlInformationTransfer(nas));
    }

    void sendPacket(Ebi ebi, Octets packet) {
        for (Bearer bearer : bearers.values()) {
            if (bearer.drb().ebi().equals(ebi)) {
                radio.sendData(bearer.drb().id(), bearer.pdcp().send(packet));
            }
        }
    }

    @Override
    public void signalling(RrcMessage message) {
        switch (message) {
            case DlInformationTransfer(Octets nas) -> ue.nasReceived(nas);
            case RrcSecurityModeCommand command -> startSecurity(command);
            case UeCapabilityEnquiry enquiry -> {
                int size = ue.profile().radioCapability();
                radio.send(new UeCapabilityInformation(
                        enquiry.transaction(), size == 0 ? RadioCapability.MINIMAL : RadioCapability.ofAbout(size)));
            }
            case RrcConnectionReconfiguration reconfiguration -> reconfigure(reconfiguration);
            case RrcConnectionRelease _ -> close();
            default -> inbox.offer(message);
        }
    }

    @Override
    public void data(int drb, Octets pdu) {
        Bearer bearer = bearers.get(drb);
        if (bearer != null && bearer.pdcp().receive(pdu) instanceof PdcpEntity.Delivered delivered) {
            ue.ip().received(delivered.sdu());
        }
    }

    @Override
    public void failed() {
        close();
    }

    void close() {
        if (!ended.hasEnded()) {
            Failure released = new Failure("the RRC connection has ended");
            radio.close();
            ue.connectionEnded(this, released);
            inbox.failAll(released);
            bearersReady.fail(released);
            ended.succeed(null);
        }
    }

    /** §5.3.4.3. The UE's KeNB comes from its own KASME, so a network with another one fails here. */
    private void startSecurity(RrcSecurityModeCommand command) {
        AccessKeys derived = ue.security().context() == null
                ? null
                : new AccessKeys(ue.security().kenb(), command.ciphering(), command.integrity());
        if (derived != null) {
            radio.startIntegrity(derived);
        }
        if (derived == null || !radio.lastMessageVerifies()) {
            radio.send(new RrcSecurityModeFailure(command.transaction()));
            return;
        }
        radio.send(new RrcSecurityModeComplete(command.transaction()));
        radio.startCiphering(derived);
        radio.startDeciphering(derived);
        keys = derived;
        ue.security().accessSecured();
    }

    /** §5.3.5.3. */
    private void reconfigure(RrcConnectionReconfiguration message) {
        message.drbsToRelease().forEach(bearers::remove);
        for (Drb drb : message.drbsToAdd()) {
            bearers.put(
                    drb.id(),
                    new Bearer(drb, requireNonNull(keys).protect(PdcpEntity.drb(drb.id(), Direction.UPLINK))));
        }
        radio.send(new RrcConnectionReconfigurationComplete(message.transaction()));
        message.nas().forEach(ue::nasReceived);
        bearersReady.succeed(null);
    }
}
