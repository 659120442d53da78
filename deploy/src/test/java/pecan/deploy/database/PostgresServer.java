package pecan.deploy.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pecan.runtime.config.DatabaseUrl;
import pecan.testing.Prerequisites;

/** A PostgreSQL server of the test's own, on a free loopback port. It refuses to run as root, so root runs it as nobody. */
final class PostgresServer implements AutoCloseable {
    private final Path programs = programs();
    private final Path data;
    private final int port;
    private final boolean asRoot = System.getProperty("user.name").equals("root");
    private int databases;

    PostgresServer(Path folder) throws IOException {
        data = folder.resolve("data");
        if (asRoot) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        run(
                "initdb",
                "--no-sync",
                "--auth=trust",
                "--username=pecan",
                "--encoding=UTF8",
                "--locale=C",
                "--pgdata=" + data);
        start();
    }

    private static Path programs() {
        File[] versions = requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        Optional<Path> found = Stream.of(versions)
                .map(version -> version.toPath().resolve("bin"))
                .filter(bin -> Files.exists(bin.resolve("initdb")))
                .max(Comparator.naturalOrder());
        Prerequisites.require(found.isPresent(), "needs Debian's postgresql");
        return found.orElseThrow();
    }

    void start() {
        run(
                "pg_ctl",
                "start",
                "--wait",
                "--pgdata=" + data,
                "--log=" + data.resolve("log"),
                "--options=-c fsync=off -c listen_addresses=127.0.0.1 -c unix_socket_directories= -p " + port);
    }

    /** As a crash does. */
    void stop() {
        run("pg_ctl", "stop", "--mode=immediate", "--pgdata=" + data);
    }

    DatabaseUrl newDatabase() {
        String name = "core" + ++databases;
        try (Connection connection = DriverManager.getConnection(url("postgres").jdbc());
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return url(name);
    }

    DatabaseUrl url(String name) {
        return new DatabaseUrl("postgresql://pecan@127.0.0.1:" + port + "/" + name);
    }

    @Override
    public void close() {
        stop();
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                asRoot ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(data.getParent().toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(said).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
