package pecan.deploy.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Master;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Section;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.runtime.world.Network;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

/** Selection and discovery against a zone in virtual time. The labs do the same against a real server. */
class DnsTest {
    private static final Endpoint SERVER = Endpoint.parse("127.0.0.53:53");
    private static final String SITE =
            "cells: {west: {enb: 1, tac: 1, x2: false}, east: {enb: 2, tac: 258, x2: false}}";
    private static final String ZONE = """
            tac-lb01.tac-hb00.tac NAPTR 20 10 "a" "x-3gpp-sgw:x-s5-gtp:x-s11" "" sgw
            tac-lb01.tac-hb00.tac NAPTR 10 10 "" "" "" west
            west NAPTR 10 10 "a" "x-3gpp-sgw:x-s11" "" nowhere
            west NAPTR 10 20 "A" "X-3GPP-SGW:X-S11" "" sgw2
            tac-lb02.tac-hb01.tac NAPTR 10 10 "s" "x-3gpp-sgw:x-s5-gtp" "" pool
            tac-lb02.tac-hb01.tac NAPTR 10 10 "a" "x-3gpp-mme:x-s10" "" mme2
            pool SRV 2 0 2123 dead
            pool SRV 1 0 2123 sgw
            internet.apn NAPTR 10 10 "a" "x-3gpp-pgw:x-s8-gtp" "" nowhere
            internet.apn NAPTR 20 10 "a" "x-3gpp-pgw:x-s5-gtp" "" pgw
            mmec01.mmegi0001.mme NAPTR 10 10 "a" "x-3gpp-mme:x-s10" "" mme
            _diameter._tcp SRV 1 0 3868 dead
            _diameter._tcp SRV 2 0 3868 hss
            mme A 127.0.0.2
            mme2 A 127.0.0.21
            sgw A 127.0.0.3
            sgw2 A 127.0.0.31
            pgw A 127.0.0.4
            hss A 127.0.0.8
            dead A 127.0.0.99
            """;

    private final List<org.xbill.DNS.Record> records = new ArrayList<>();
    private final List<String> asked = new ArrayList<>();
    private Network.UdpSocket socket;
    private boolean truncating;

    private Lab lab(String... settings) throws IOException {
        Lab lab = Lab.at(
                SITE,
                Stream.concat(Stream.of("dns.servers=127.0.0.54,127.0.0.53", "dns.timeout=20ms"), Stream.of(settings))
                        .toArray(String[]::new));
        try (Master zone = new Master(
                new ByteArrayInputStream(ZONE.getBytes(UTF_8)),
                Name.fromString(lab.deployment.node("mme").realm() + "."),
                60)) {
            for (org.xbill.DNS.Record record = zone.nextRecord(); record != null; record = zone.nextRecord()) {
                records.add(record);
            }
        }
        Network network = lab.world.newEnvironment("dns").network();
        socket = network.bindUdp(SERVER, (from, query) -> socket.send(from, answer(query, truncating)));
        network.listenTcp(SERVER, () -> new Network.TcpHandler() {
            private Network.TcpConnection connection;

            @Override
            public void opened(Network.TcpConnection opened) {
                connection = opened;
            }

            @Override
            public void received(Octets data) {
                Octets answer = answer(data.slice(2, data.length()), false);
                connection.send(new OctetWriter().u16(answer.length()).toOctets());
                connection.send(answer);
            }

            @Override
            public void closed(String reason) {}
        });
        return lab;
    }

    private Octets answer(Octets query, boolean truncated) {
        try {
            Message message = new Message(query.toArray());
            org.xbill.DNS.Record question = message.getQuestion();
            asked.add(question.getName().toString().replaceFirst("\\.epc\\..*", ""));
            message.getHeader().setFlag(Flags.QR);
            if (truncated) {
                message.getHeader().setFlag(Flags.TC);
            }
            records.stream()
                    .filter(record -> !truncated
                            && record.getName().equals(question.getName())
                            && record.getType() == question.getType())
                    .forEach(record -> message.addRecord(record, Section.ANSWER));
            return Octets.wrap(message.toWire());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void gatewaysAreChosenByOrderAndServiceAndTheAnswersKeptForTheirTime(boolean overTcp) throws IOException {
        truncating = overTcp;
        Lab lab = lab("mme.selection=dns", "sgws={sgw2: {}}");
        lab.attachedPhone();
        int questions = asked.size();
        assertThat(lab.pings(lab.attachedPhone())).isTrue();
        assertThat(lab.gateway("sgw2").sessions()).hasSize(2);
        assertThat(asked).hasSize(questions);

        lab.world.runFor(ofSeconds(61));
        lab.attachedPhone();
        assertThat(asked).hasSize(2 * questions);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUeMovesToTheMmeAndSgwThatTheZoneNames(boolean idle) throws IOException {
        Lab lab = lab("mme={selection: dns, tacs: [1]}", "mmes={mme2: {tacs: [258]}}", "sgws={sgw2: {}}");
        Ue phone = lab.attachedPhone();
        if (idle) {
            lab.goIdle(phone);
        }
        lab.move(phone, "east");

        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.messages())
                .containsOnlyOnce("AttachRequest", idle ? "ContextRequest" : "ForwardRelocationRequest");
        assertThat(asked.contains("mmec01.mmegi0001.mme")).isEqualTo(idle);
        assertThat(lab.gateway("sgw").sessions()).hasSize(1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anApnWithoutARecordIsUnknownAndASilentServerIsANetworkFailure() throws IOException {
        Lab lab = lab("mme.selection=dns", Lab.TWO_APNS);
        assertThat(lab.rejection(lab.phone(), new PdnOptions(new Apn("ims"), PdnType.IPV4, false, null))
                        .getMessage())
                .contains("#27");
        socket.close();
        assertThat(lab.rejection(lab.phone()).getMessage()).contains("#38");
    }

    @Test
    void aRealmWithoutNaptrIsDiscoveredBySrvPastADeadServer() throws IOException {
        Lab lab = lab("diameter.routes=[{from: mme, via: dns}]");
        lab.assertLeavesCleanly(lab.attachedPhone());
        assertThat(asked).contains("_diameter._tcp", "dead", "hss");
    }
}
