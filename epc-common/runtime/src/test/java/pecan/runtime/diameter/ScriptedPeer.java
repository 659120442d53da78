package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Framer;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.diameter.base.CapabilitiesExchangeAnswer;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.base.DeviceWatchdogAnswer;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.world.Network;

/** One connection's far end, which says only what a test has it say. */
final class ScriptedPeer implements Network.TcpHandler {
    static final String REALM = "epc.mnc001.mcc001.3gppnetwork.org";
    static final Ipv4Address ADDRESS = Ipv4Address.parse("127.0.0.20");
    static final PurgeUeRequest PURGE = new PurgeUeRequest(new Imsi("001010000000001"));

    final List<DiameterPdu> received = new ArrayList<>();
    final String host;
    Consumer<DiameterPdu> reaction = pdu -> {};
    boolean closed;
    private final Framer framer = new Framer();
    private Network.TcpConnection connection;

    ScriptedPeer(String host) {
        this.host = host;
    }

    DiameterPdu greeting(Application application, int stateId) {
        return Diameter.request(
                new CapabilitiesExchangeRequest(Capabilities.of(ADDRESS, "test", stateId, List.of(application))),
                new Envelope(host, REALM),
                1,
                1);
    }

    DiameterPdu inSession(DiameterRequest<?> request, String toHost, String toRealm) {
        return Diameter.request(request, new Envelope(host + ";1", host, REALM, toHost, toRealm), 2, 2);
    }

    /** Answers a capabilities exchange as an HSS, or a watchdog. */
    void acknowledge(DiameterPdu pdu) {
        switch (pdu.name()) {
            case "CapabilitiesExchangeRequest" ->
                answer(
                        pdu,
                        new CapabilitiesExchangeAnswer(
                                Result.SUCCESS, Capabilities.of(ADDRESS, "test", 1, List.of(Application.S6A))));
            case "DeviceWatchdogRequest" -> answer(pdu, new DeviceWatchdogAnswer(Result.SUCCESS, 1));
            default -> {}
        }
    }

    void answer(DiameterPdu request, DiameterAnswer answer) {
        send(Diameter.answer(request, answer, host, REALM));
    }

    void send(DiameterPdu pdu) {
        send(pdu.encode());
    }

    void send(Octets octets) {
        connection.send(octets);
    }

    void hangUp() {
        connection.close();
    }

    List<DiameterPdu> named(String name) {
        return received.stream().filter(pdu -> pdu.name().equals(name)).toList();
    }

    List<Result> results() {
        return received.stream().flatMap(pdu -> pdu.result().stream()).toList();
    }

    @Override
    public void opened(Network.TcpConnection opened) {
        connection = opened;
    }

    @Override
    public void received(Octets data) {
        for (Octets message : framer.add(data)) {
            received.add(DiameterPdu.decode(message));
            reaction.accept(received.getLast());
        }
    }

    @Override
    public void closed(String reason) {
        closed = true;
    }
}
