package pecan.stress.fuzz;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Pdu;
import pecan.protocols.rrc.Channel;
import pecan.protocols.rrc.InterNode;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.Rrc;
import pecan.protocols.s1ap.Decoded;
import pecan.protocols.s1ap.S1ap;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.SonTransfer;
import pecan.protocols.s1ap.SourceToTarget;
import pecan.protocols.s1ap.StatusContainer;
import pecan.protocols.s1ap.TargetToSource;
import pecan.protocols.x2ap.X2Decoded;
import pecan.protocols.x2ap.X2ap;
import pecan.protocols.x2ap.X2apMessage;

/** S1AP, X2AP, RRC, and the containers that ride in them. */
final class PerParsers {
    private PerParsers() {}

    static List<Parser> all() {
        List<Parser> parsers = new ArrayList<>(List.of(
                new Parser("s1ap", PerParsers::s1ap),
                new Parser("x2ap", PerParsers::x2ap),
                Parser.view("s1ap"),
                Parser.view("x2ap"),
                Parser.codec("source-to-target", SourceToTarget::decode, SourceToTarget::encode),
                Parser.codec("target-to-source", TargetToSource::decode, TargetToSource::encode),
                Parser.codec("status", StatusContainer::decode, StatusContainer::encode),
                Parser.codec("son", SonTransfer::decode, SonTransfer::encode),
                new Parser("son-target", SonTransfer::targetOf),
                Parser.codec("capability", RadioCapability::unwrap, RadioCapability::wrap),
                Parser.codec("preparation", InterNode::radioCapabilityOf, InterNode::handoverPreparation),
                Parser.codec("command", InterNode::reconfigurationOf, InterNode::handoverCommand)));
        for (Channel channel : Channel.values()) {
            parsers.add(Parser.codec("rrc-" + channel, octets -> Rrc.decode(channel, octets), Rrc::encode));
        }
        return parsers;
    }

    private static Object s1ap(Octets octets) {
        Decoded decoded = S1ap.decode(Parser.roundTrip(S1ap.readPdu(octets), Pdu::encode, S1ap::readPdu));
        S1apMessage report = decoded.report();
        if (report != null) {
            Parser.roundTrip(report, S1ap::encode, PerParsers::s1apMessage);
        }
        return decoded instanceof Decoded.Understood understood
                ? Parser.settles(understood.message(), S1ap::encode, PerParsers::s1apMessage)
                : decoded;
    }

    private static Object x2ap(Octets octets) {
        X2Decoded decoded = X2ap.decode(Parser.roundTrip(X2ap.readPdu(octets), Pdu::encode, X2ap::readPdu));
        X2apMessage report = decoded.report();
        if (report != null) {
            Parser.roundTrip(report, X2ap::encode, PerParsers::x2apMessage);
        }
        return decoded instanceof X2Decoded.Understood understood && isSendable(understood.message())
                ? Parser.settles(understood.message(), X2ap::encode, PerParsers::x2apMessage)
                : decoded;
    }

    /** We go on without a mandatory list whose criticality is ignore (TS 36.413 §10.3.5), and never send so. */
    private static boolean isSendable(X2apMessage message) {
        try {
            X2ap.encode(message);
            return true;
        } catch (IllegalArgumentException e) {
            return !String.valueOf(e.getMessage()).startsWith("a size of 0 ");
        }
    }

    private static S1apMessage s1apMessage(Octets octets) {
        if (S1ap.decode(octets) instanceof Decoded.Understood understood) {
            return understood.message();
        }
        throw new MalformedException("it is not understood");
    }

    private static X2apMessage x2apMessage(Octets octets) {
        if (X2ap.decode(octets) instanceof X2Decoded.Understood understood) {
            return understood.message();
        }
        throw new MalformedException("it is not understood");
    }
}
