package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.core.LabAuthority;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.StateFolder;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.AdminClient;
import pecan.runtime.live.HttpSite;
import pecan.runtime.live.LiveNode;
import pecan.testing.Outcome;

/** A lone node, and commands with a state folder of their own, as on another machine. */
class AdminPortTest {
    private static final String TOKEN = "the-token-of-this-test";
    private static final String SECOND = "127.74.9.2";
    private static final String LOOPBACK = "http://127.74.0.2:9636";

    @TempDir
    Path folder;

    private final List<String> settings = new ArrayList<>(List.of(
            "mme.address=127.74.0.2",
            "sgw.address=127.74.0.3",
            "hss.address=127.74.0.8",
            "external=[sgw, pgw, hss, pcrf, ocs-ofcs]"));

    private Deployment core(String... more) {
        return Deployment.of(Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new));
    }

    private LiveNode node(String... more) {
        return Nodes.live(core(more), "mme", new StateFolder(folder.resolve("node")));
    }

    private Outcome epc(String command, String... more) {
        return Terminal.run(Stream.concat(
                        Stream.of((command + " --state " + folder.resolve("elsewhere")).split(" ", -1)),
                        Stream.concat(settings.stream(), Stream.of(more)).map(setting -> "--set=" + setting))
                .toArray(String[]::new));
    }

    private String tokenFile(String token) throws IOException {
        return "admin.token-file=" + Files.writeString(folder.resolve(token), token + "\n");
    }

    private static int status(String url, String... header) throws IOException {
        HttpURLConnection http = (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        http.setRequestProperty("Connection", "close");
        if (header.length > 0) {
            http.setRequestProperty(header[0], header[1]);
        }
        return http.getResponseCode();
    }

    @Test
    void anAddressOffLoopbackNeedsAToken() throws IOException {
        String token = tokenFile(TOKEN);
        assertThatThrownBy(() -> core("admin.addresses.mme=192.0.2.1")).hasMessageContaining("needs admin.token-file");
        assertThatThrownBy(() -> core("admin.addresses.mme=0.0.0.0", token)).hasMessageContaining("name a real one");
        assertThatThrownBy(() -> core("admin.addresses.mmee=192.0.2.1", token)).hasMessageContaining("did you mean");
        assertThatThrownBy(() -> Deployment.of("admin.addresses={mme: 192.0.2.1, hss: 192.0.2.1}", token))
                .hasMessageContaining("both have the admin port");
        Deployment exposed = core("admin.addresses.mme=192.0.2.1", token);
        assertThat(HttpSite.adminOf(exposed.node("mme")).warning().orElseThrow())
                .contains("in the clear", "admin.certificate");
        assertThat(exposed.movedTo(5).node("mme").admin()).hasToString("127.5.0.2:9636");
        assertThat(core("admin.token-file=token")
                        .withAbsolutePaths()
                        .config()
                        .admin()
                        .tokenFile())
                .isEqualTo(Path.of("token").toAbsolutePath().toString());
    }

    @Test
    void theTokenGuardsBothAddressesButNotALoopbackProbe() throws IOException {
        settings.add("admin.addresses.mme=" + SECOND);
        try (LiveNode _ = node(tokenFile(TOKEN))) {
            String second = "http://" + SECOND + ":9636";
            assertThat(status(second + "/metrics", "Authorization", "Bearer " + TOKEN))
                    .isEqualTo(200);
            assertThat(status(LOOPBACK + "/metrics", "Authorization", "Bearer " + TOKEN))
                    .isEqualTo(200);
            assertThat(status(second + "/metrics")).isEqualTo(401);
            assertThat(status(second + "/health")).isEqualTo(401);
            assertThat(status(LOOPBACK + "/api/v1/state")).isEqualTo(401);
            assertThat(status(LOOPBACK + "/health")).as("not started").isEqualTo(503);

            assertThat(epc("status").err()).contains("mme wants a token");
            AdminClient stranger = new AdminClient(core(tokenFile(TOKEN + "x")).node("mme"));
            assertThatThrownBy(() -> stranger.call(ProcessApi.START, Operation.NOTHING))
                    .hasMessageContaining("wants another token");
            assertThat(epc("status", tokenFile(TOKEN)).out()).contains("waiting for its start");
        }
    }

    @Test
    void overTlsACommandAcceptsOnlyTheNodesCertificate() throws IOException {
        LabAuthority authority = new LabAuthority(folder);
        authority.issue("admin", List.of("admin.test"));
        String certificate = "admin.certificate=" + folder.resolve("admin.pem");
        settings.addAll(List.of("admin.addresses.mme=" + SECOND, tokenFile(TOKEN)));
        assertThatThrownBy(() -> node(certificate)).hasMessageContaining("needs both");
        try (LiveNode _ = node(certificate, "admin.key=" + folder.resolve("admin.key"))) {
            assertThat(epc("status", certificate).out()).contains("waiting for its start");
            assertThat(new AdminClient(core(certificate).node("mme")).metrics()).contains("pecan_mme_enbs");
            assertThat(epc("status", "admin.certificate=" + folder.resolve("ca.pem"))
                            .err())
                    .contains("does not show the certificate");
            assertThat(status(LOOPBACK + "/health")).as("a probe needs no TLS").isEqualTo(503);
        }
    }

    @Test
    void aCommandReachesTheNodeThatHasJustTakenAnothersAddress() {
        AdminClient client = new AdminClient(core().node("mme"));
        for (int life = 0; life < 2; life++) {
            try (LiveNode _ = node()) {
                assertThat(client.call(MmeApi.UES, new MmeApi.UeQuery(null, null, null, 1))
                                .ues())
                        .isEmpty();
            }
        }
    }
}
