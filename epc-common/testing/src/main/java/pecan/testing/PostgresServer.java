package pecan.testing;

import static java.util.Objects.requireNonNullElse;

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
import org.jspecify.annotations.Nullable;

/**
 * The PostgreSQL server of this test JVM, on a free loopback port, from its first use until the JVM ends. It refuses to
 * run as root, so root runs it as nobody.
 */
public final class PostgresServer {
    private static @Nullable PostgresServer shared;

    private final Path programs = programs();
    private final boolean asRoot = "root".equals(System.getProperty("user.name"));
    private final Path data;
    private final int port;

    private PostgresServer() throws IOException {
        data = Files.createTempDirectory("pecan-postgres");
        if (asRoot) {
            Files.setOwner(
                    data, data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop();
            Outcome.of("rm", "-r", data.toString());
        }));
        run("initdb", "--no-sync", "--auth=trust", "--username=pecan", "--encoding=UTF8", "--locale=C")
                .successfulOut();
        start();
    }

    public static synchronized PostgresServer shared() {
        if (shared == null) {
            try {
                shared = new PostgresServer();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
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

    public void start() {
        run(
                        "pg_ctl",
                        "start",
                        "--wait",
                        "--log=" + data.resolve("log"),
                        "--options=-c fsync=off -c listen_addresses=127.0.0.1 -c unix_socket_directories= -p " + port)
                .successfulOut();
    }

    /** As a crash does. */
    public void stop() {
        run("pg_ctl", "stop", "--mode=immediate");
    }

    /** Gives the URL of its one database, without the last test's connections and stores. That is quicker than a new one. */
    public String emptyDatabase() {
        try (Connection connection =
                        DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=pecan");
                Statement statement = connection.createStatement()) {
            statement.execute("""
                SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'pecan';
                DO $$ DECLARE store name; BEGIN
                    FOR store IN SELECT nspname FROM pg_namespace WHERE nspname LIKE 'pecan%' LOOP
                        EXECUTE format('DROP SCHEMA %I CASCADE', store);
                    END LOOP;
                END $$""");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return url("postgres");
    }

    public String url(String database) {
        return "postgresql://pecan@127.0.0.1:" + port + "/" + database;
    }

    private Outcome run(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                asRoot ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups") : List.of());
        command.add(programs.resolve(program).toString());
        command.add("--pgdata=" + data);
        command.addAll(List.of(arguments));
        return Outcome.of(new ProcessBuilder(command).directory(data.toFile()), "");
    }
}
