package pecan.deploy.lab;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.s1ap.Decoded;
import pecan.protocols.s1ap.DownlinkNasTransport;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.InitialUeMessage;
import pecan.protocols.s1ap.PagingDrx;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.s1ap.S1ap;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.security.Direction;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.sctp.S1apLink;

/** An eNB that sends only what a test tells it to, and keeps what it gets. */
public final class BareEnb implements SctpListener {
    public final List<S1apMessage> received = new ArrayList<>();
    public DownReason ended;

    private final Lab lab;
    private SctpAssociation association;

    public BareEnb(Lab lab, String address) {
        this.lab = lab;
        lab.world
                .newEnvironment("bare")
                .sctp()
                .open(SctpCarrier.UDP, Ipv4Address.parse(address).port(S1apLink.SCTP_PORT))
                .connect(lab.deployment.config().mme().s1().port(S1apLink.SCTP_PORT), this);
        lab.settle();
    }

    public S1apMessage setUp(int id, String plmn, int tac) {
        Plmn network = Plmn.parse(plmn);
        return exchange(new S1SetupRequest(
                GlobalEnbId.macro(network, id), "bare", List.of(new Tai(network, tac)), PagingDrx.V128));
    }

    /** The last thing that the MME says to this, or null if it says nothing. */
    public S1apMessage exchange(S1apMessage message) {
        return exchange(S1ap.encode(message));
    }

    public S1apMessage exchange(Octets octets) {
        received.clear();
        association.send(0, 18, octets);
        lab.settle();
        return received.isEmpty() ? null : received.getLast();
    }

    public void send(S1apMessage message) {
        association.send(0, 18, S1ap.encode(message));
    }

    /** Opens an S1 connection with a NAS message, and gives the NAS answers, which must be plain. */
    public List<NasMessage> initial(Octets nas, STmsi sTmsi) {
        exchange(new InitialUeMessage(
                new EnbUeId(1), nas, lab.cell.tai(), lab.cell.ecgi(), EstablishmentCause.MO_SIGNALLING, sTmsi, null));
        return received.stream()
                .filter(DownlinkNasTransport.class::isInstance)
                .map(message -> Nas.decode(((DownlinkNasTransport) message).nas(), Direction.DOWNLINK))
                .toList();
    }

    @Override
    public void up(SctpAssociation opened) {
        association = opened;
    }

    @Override
    public void message(SctpAssociation from, int stream, int ppid, Octets message) {
        received.add(((Decoded.Understood) S1ap.decode(message)).message());
    }

    @Override
    public void down(SctpAssociation closed, DownReason reason) {
        ended = reason;
    }
}
