package pecan.runtime.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.gtpc.GtpcPdu;
import pecan.protocols.identity.Tbcd;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.Decoded;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.HandoverFailure;
import pecan.protocols.s1ap.HandoverRequest;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.Paging;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.S1ap;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeContextReleaseCommand;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;

/** The identifiers in a message that tie it to others of the same UE. They are only ever compared. */
final class Marks {
    private static final int GTP_IMSI = 1;
    private static final int FRAMED_IP_ADDRESS = 8;
    private static final int PUBLIC_IDENTITY = 601;
    private static final int SUBSCRIPTION_ID = 443;
    private static final int SUBSCRIPTION_ID_DATA = 444;

    record Subscriber(String digits) {
        /** In IMS, a realm follows the IMSI. */
        static Subscriber named(String user) {
            return new Subscriber(user.split("@", 2)[0]);
        }
    }

    /** A proxy keeps the Call-ID, so only with the peer does it tell the two parties apart. */
    private record SipLeg(Ipv4Address peer, String callId) {}

    /** An eNB's name for a connection. It soon uses it again, for another UE. */
    record EnbConnection(Ipv4Address enb, EnbUeId id) {}

    private record Transaction(Ipv4Address peer, boolean begunHere, int sequence) {}

    private final Set<Object> values = new HashSet<>();
    private @Nullable EnbConnection connection;
    private boolean opensConnection;

    Marks(Signal.Protocol protocol, Ipv4Address peer, boolean sent, Octets message) {
        try {
            switch (protocol) {
                case S1AP -> {
                    if (S1ap.decode(message) instanceof Decoded.Understood understood) {
                        read(understood.message(), peer);
                    }
                }
                case GTPC -> read(GtpcPdu.decode(message), peer, sent);
                case DIAMETER -> read(DiameterPdu.decode(message));
                case SIP -> read(Sip.decode(message), peer);
                default -> {}
            }
        } catch (MalformedException unreadable) {
            // What has been read so far stands.
        }
    }

    Set<Object> values() {
        return values;
    }

    @Nullable
    EnbConnection connection() {
        return connection;
    }

    boolean opensConnection() {
        return opensConnection;
    }

    private void read(S1apMessage message, Ipv4Address enb) {
        switch (message) {
            case UeAssociated associated -> {
                values.add(associated.mmeUeId());
                connection = new EnbConnection(enb, associated.enbUeId());
            }
            case InitialUeMessage initial -> {
                Optional.ofNullable(initial.sTmsi()).ifPresent(values::add);
                connection = new EnbConnection(enb, initial.enbUeId());
                opensConnection = true;
            }
            case UeContextReleaseCommand release -> values.add(release.mmeUeId());
            case PathSwitchRequest request -> values.add(request.sourceMmeUeId());
            case HandoverRequest request -> values.add(request.mmeUeId());
            case HandoverFailure failure -> values.add(failure.mmeUeId());
            case Paging paging -> values.add(paging.sTmsi());
            default -> {}
        }
    }

    private void read(GtpcPdu pdu, Ipv4Address peer, boolean sent) {
        values.add(new Transaction(peer, sent == pdu.isInitial(), pdu.sequence()));
        Teid teid = pdu.teid();
        if (teid != null) {
            add(new TunnelEndpoint(peer, teid), !sent);
        }
        pdu.ies().stream()
                .filter(ie -> ie.type() == GTP_IMSI)
                .forEach(ie -> values.add(new Subscriber(Tbcd.decode(ie.value()))));
        pdu.sender().ifPresent(sender -> add(sender.endpoint(), sent));
    }

    private void add(TunnelEndpoint end, boolean isOwn) {
        if (!end.teid().equals(Teid.ZERO)) {
            values.add(isOwn ? end.teid() : end);
        }
    }

    private void read(DiameterPdu pdu) {
        pdu.sessionId().ifPresent(values::add);
        pdu.userName().ifPresent(name -> values.add(Subscriber.named(name)));
        for (Avp avp : pdu.avps()) {
            if (avp.code() == SUBSCRIPTION_ID && avp.vendor() == 0) {
                avp.members().stream()
                        .filter(member -> member.code() == SUBSCRIPTION_ID_DATA)
                        .forEach(member -> values.add(new Subscriber(text(member))));
            } else if (avp.code() == FRAMED_IP_ADDRESS && avp.vendor() == 0) {
                values.add(Ipv4Address.read(avp.data().reader()));
            } else if (avp.code() == PUBLIC_IDENTITY && avp.vendor() != 0) {
                values.add(text(avp));
            }
        }
    }

    private void read(SipMessage message, Ipv4Address peer) {
        values.add(new SipLeg(peer, message.callId()));
        values.add(peer);
        if (message.cseq().method().equals(SipRequest.REGISTER)) {
            values.add(new Subscriber(message.to().target().user()));
        }
    }

    private static String text(Avp avp) {
        return new String(avp.data().toArray(), UTF_8);
    }
}
