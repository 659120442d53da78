package pecan.runtime.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Money;
import pecan.runtime.step.Failure;

class AdminClientTest {
    private static final OcsApi.TopUp TOP_UP = new OcsApi.TopUp(new Imsi("001010000000001"), Money.parse("5"));

    @Test
    void aChangeThatGetsNoAnswerIsNotSentAgain() throws Exception {
        AtomicInteger requests = new AtomicInteger();
        AdminClient client;
        Thread node;
        try (ServerSocket port = new ServerSocket(ProcessApi.PORT, 5, InetAddress.ofLiteral("127.73.0.10"))) {
            client = new AdminClient(Deployment.of().movedTo(73).node("ocs-ofcs"));
            node = Thread.ofPlatform().start(() -> hangUpOnEach(port, requests));

            assertThatThrownBy(() -> client.call(OcsApi.TOP_UP, TOP_UP)).isInstanceOf(Unanswered.class);
        }
        node.join();

        assertThat(requests).hasValue(1);
        assertThatThrownBy(() -> client.call(OcsApi.TOP_UP, TOP_UP))
                .as("nothing can have reached a port that is closed")
                .isExactlyInstanceOf(Failure.class);
    }

    private static void hangUpOnEach(ServerSocket port, AtomicInteger requests) {
        while (!port.isClosed()) {
            try (Socket connection = port.accept()) {
                int octet;
                do {
                    octet = connection.getInputStream().read();
                } while (octet >= 0 && octet != '}');
                requests.incrementAndGet();
            } catch (IOException closed) {
                // The test is over.
            }
        }
    }
}
