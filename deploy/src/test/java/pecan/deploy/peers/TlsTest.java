package pecan.deploy.peers;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.core.LabAuthority;
import pecan.deploy.lab.Lab;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;
import pecan.runtime.step.Step;
import pecan.runtime.world.Network;

/** Diameter over TLS, with the lab authority's certificates. */
class TlsTest {
    private static final Deployment PLAIN = Deployment.of();

    /** Making RSA keys is slow, so each test gets a copy of these. */
    @TempDir
    static Path issued;

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeAll
    static void issueCertificates() {
        LabAuthority authority = new LabAuthority(issued);
        PLAIN.nodes().forEach(node -> authority.issue(node.name(), List.of(node.diameterHost())));
    }

    @BeforeEach
    void startWithCertificates() throws IOException {
        try (Stream<Path> files = Files.list(issued)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        lab = new Lab("diameter.transport=tls", "diameter.certificates=" + folder);
    }

    @Test
    void theWireHasOnlyTlsAndTheCaptureADecipheredCopy() {
        lab.assertLeavesCleanly(lab.attachedPhone());
        assertThat(lab.tshark(folder, "tcp.len > 0")).isNotEmpty().allSatisfy(packet -> {
            assertThat(packet.values("tcp.port")).contains("5868");
            assertThat(packet.value("frame.protocols")).contains("tcp:tls").doesNotContain("diameter");
        });
        assertThat(lab.tshark(folder, "diameter.cmd.code == 316")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"mme, true", "mme, false", "hss, true", "hss, false"})
    void aCertificateOfAnotherAuthorityOrForAnotherHostIsRefused(String node, boolean otherAuthority)
            throws IOException {
        Path source = otherAuthority ? folder.resolve("other") : folder;
        new LabAuthority(source)
                .issue("impostor", List.of(otherAuthority ? PLAIN.node(node).diameterHost() : "someone.example"));
        for (String ending : List.of(".pem", ".key")) {
            Files.copy(
                    source.resolve("impostor" + ending),
                    folder.resolve(node + ending),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        lab.core.kill(node);
        lab.core.start(node);
        lab.world.runFor(ofSeconds(1));
        assertThat(lab.core.isReady()).isFalse();
    }

    @Test
    void aMissingCertificateIsNamedWithItsCure() throws IOException {
        Files.delete(folder.resolve("hss.pem"));
        lab.core.kill("hss");
        assertThatThrownBy(() -> lab.core.start("hss")).hasMessageContainingAll("hss.pem", "epc ca");
    }

    @Test
    void theAuthorityKeepsWhatItHasIssuedAndItsKeysAreTheOwnersAlone() throws IOException {
        assertThat(new LabAuthority(folder).issue("hss", List.of("hss.example")))
                .isFalse();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(issued.resolve("ca.key"))))
                .isEqualTo("rw-------");
    }

    @Test
    void aCallerThatNeverShakesHandsIsDropped() {
        Step<String> closed = new Step<>();
        lab.env
                .network()
                .connectTcp(
                        Ipv4Address.parse("127.0.0.200"), Endpoint.parse("127.0.0.8:5868"), new Network.TcpHandler() {
                            @Override
                            public void opened(Network.TcpConnection connection) {}

                            @Override
                            public void received(Octets data) {}

                            @Override
                            public void closed(String reason) {
                                closed.succeed(reason);
                            }
                        });
        lab.world.runFor(ofSeconds(6));
        assertThat(closed.result()).isEqualTo("closed by the peer");
    }
}
