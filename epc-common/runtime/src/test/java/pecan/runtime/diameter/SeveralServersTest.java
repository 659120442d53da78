package pecan.runtime.diameter;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.*;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.diameter.base.CapabilitiesExchangeAnswer;
import pecan.protocols.diameter.gy.*;
import pecan.protocols.diameter.gy.CreditReAuthAnswer;
import pecan.protocols.diameter.gy.CreditReAuthRequest;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Network;

class SeveralServersTest {
    private static final PurgeUeRequest PURGE = new PurgeUeRequest(new Imsi("001010000000001"));
    private static final CreditReAuthRequest RE_AUTH = new CreditReAuthRequest(null);

    private final VirtualWorld world = new VirtualWorld(1);
    private final Deployment core = Deployment.of();
    private final DiameterNode client = new DiameterNode(
            world.newEnvironment("pgw"),
            core.node("pgw"),
            Set.of(Application.S6A, Application.GY),
            (_, _) -> DiameterNode.unsupported());

    private void serve(String name, Application application, DiameterAnswer answer) {
        new DiameterNode(world.newEnvironment(name), core.node(name), Set.of(application), (_, _) -> Step.of(answer))
                .listen();
        client.connect(core.node(name).address());
        world.runFor(ofSeconds(1));
    }

    @Test
    void aRequestGoesToTheServerOfItsApplicationOrWaitsForIt() {
        serve("hss", Application.S6A, new PurgeUeAnswer(Result.SUCCESS, true));
        assertThat(client.hasServer(Application.S6A)).isTrue();
        assertThat(client.hasServer(Application.GY)).isFalse();
        Step<CreditReAuthAnswer> answer = client.deliverForAnswer(RE_AUTH, "wanted", () -> true);
        Step<CreditReAuthAnswer> unwanted = client.deliverForAnswer(RE_AUTH, "unwanted", () -> false);
        world.runFor(ofSeconds(20));
        assertThat(answer.hasEnded()).isFalse();
        assertThat(unwanted.hasEnded() && !unwanted.hasSucceeded()).isTrue();

        serve("ocs-ofcs", Application.GY, new CreditReAuthAnswer(Result.LIMITED_SUCCESS));

        assertThat(world.await(answer).result()).isEqualTo(Result.LIMITED_SUCCESS);
        assertThat(world.await(client.request(PURGE)).result()).isEqualTo(Result.SUCCESS);
    }

    @Test
    void repeatsHaveTheTFlagAndTheSameEndToEndIdentifier() {
        List<DiameterPdu> requests = new ArrayList<>();
        Ipv4Address server = core.node("hss").address();
        world.newEnvironment("hss").network().listenTcp(server.port(DiameterPdu.PORT), () -> new Network.TcpHandler() {
            private Network.TcpConnection connection;

            @Override
            public void opened(Network.TcpConnection opened) {
                connection = opened;
            }

            @Override
            public void received(Octets data) {
                DiameterPdu pdu = DiameterPdu.decode(data);
                if (pdu.sessionId().isPresent()) {
                    requests.add(pdu);
                } else {
                    Capabilities ours = Capabilities.of(server, "test", 1, List.of(Application.S6A));
                    connection.send(
                            Diameter.answer(pdu, new CapabilitiesExchangeAnswer(Result.SUCCESS, ours), "hss", "example")
                                    .encode());
                }
            }

            @Override
            public void closed(String reason) {}
        });
        client.connect(server);

        client.deliver(PURGE, "session", () -> true);
        world.runFor(ofSeconds(28));

        assertThat(requests)
                .extracting(pdu -> (pdu.flags() & DiameterPdu.RETRANSMITTED) != 0)
                .containsExactly(false, true, true);
        assertThat(requests)
                .extracting(DiameterPdu::endToEnd)
                .containsOnly(requests.getFirst().endToEnd());
    }
}
