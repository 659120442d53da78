package pecan.deploy.cli;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.document.Json;
import pecan.runtime.live.LiveNode;
import pecan.testing.Dbms;
import pecan.testing.Outcome;
import tools.jackson.databind.JsonNode;

/** Runs {@code epc} in this process, on a state folder and loopback addresses that are a test's own. */
final class Terminal {
    private static final int BLOCK = 83;

    final StateFolder state;
    final Deployment deployment;
    private final Path config;

    Terminal(Path folder) throws IOException {
        this(Dbms.SQLITE, folder);
    }

    Terminal(Dbms dbms, Path folder) throws IOException {
        String url = dbms.emptyDatabase();
        deployment = Deployment.of("database.url=" + url).movedTo(BLOCK);
        state = new StateFolder(folder.resolve("state"));
        config = Files.writeString(folder.resolve("config.yaml"), """
                mme: {address: 127.83.0.2}
                sgw: {address: 127.83.0.3}
                pgw: {address: 127.83.0.4}
                hss: {address: 127.83.0.8}
                pcrf: {address: 127.83.0.9}
                ocs-ofcs: {address: 127.83.0.10}
                sim: {enbs: 127.83.1.0/24, pdn-host: 127.83.0.100}
                lab: {subscribers: 3}
                database.url: %s
                apns:
                  internet: {reserved: [10.45.200.0/24, fd70:6563:a2d:c800::/56]}
                  ims: {pool: 10.46.0.0/24}
                """.formatted(url));
    }

    /** The words of the line are the arguments. */
    Outcome epc(String line) {
        return run(arguments(line).toArray(String[]::new));
    }

    /** Runs the line in a process of its own, which can be sent a signal. */
    Process start(String line) {
        try {
            return EpcProcess.of(arguments(line))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> arguments(String line) {
        return Stream.concat(
                        Stream.of("--state", state.path().toString(), "--config", config.toString()),
                        Stream.of(line.split(" +", -1)))
                .toList();
    }

    /** What a change says while its node is down: nothing, unless that may run elsewhere on the same database. */
    String untold(String node, String until) {
        return deployment.config().database().url() == null ? "" : LiveCore.untold(node, until) + "\n";
    }

    JsonNode json(String line) {
        return parse(epc(line + " --json").successfulOut());
    }

    static Outcome run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Epc.run(new PrintWriter(new BufferedWriter(out)), new PrintWriter(err), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    static JsonNode parse(String json) {
        return Json.read(json, JsonNode.class);
    }

    /** Runs a core's nodes in this process for as long as the work takes. */
    void withCoreUp(Runnable work) {
        List<LiveNode> nodes = new ArrayList<>();
        try {
            for (NodeConfig node : deployment.nodes()) {
                nodes.add(Nodes.live(deployment, node.name(), state));
                nodes.getLast().start();
            }
            assertThat(Processes.await(() -> LiveCore.running(state, deployment).isPresent(), ofSeconds(60)))
                    .isTrue();
            work.run();
        } finally {
            nodes.reversed().forEach(LiveNode::close);
        }
    }
}
