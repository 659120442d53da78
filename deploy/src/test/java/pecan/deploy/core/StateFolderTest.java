package pecan.deploy.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.log.LogFile;
import pecan.hss.store.SubscriberStore;
import pecan.ofcs.CdrStore;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.Deployment;

public class StateFolderTest {
    @TempDir
    Path folder;

    /** Nobody but its owner may do anything with a folder, or with what is in it. Gives the names that it has seen. */
    public static List<String> assertOwnerOnly(Path top) throws IOException {
        try (Stream<Path> walk = Files.walk(top)) {
            List<Path> files = walk.toList();
            for (Path file : files) {
                assertThat(permissions(file)).as("%s", file).endsWith("------");
            }
            return files.stream().map(file -> top.relativize(file).toString()).toList();
        }
    }

    private static String permissions(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private static Path open(Path file) throws IOException {
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    @Test
    void anEmptyFolderAndAllThatComesIntoItAreTheOwnersAlone() throws IOException {
        StateFolder state = new StateFolder(open(folder));
        Deployment deployment = Deployment.of("lab.subscribers=1");
        try (FileChannel _ = state.lock();
                SubscriberStore _ = state.subscribers(deployment.config());
                CdrStore _ = new CdrStore(state.storage(Deployment.of().config()))) {
            state.announce(deployment, true);
            state.storage(Deployment.of().config()).publish("cdr", "file", Octets.of(1));
            new LogFile(state.log("mme")).add("line");

            assertThat(assertOwnerOnly(folder))
                    .contains("lock", "run.json", "subscribers.db-wal", "cdrs.db-shm", "cdr/file", "logs/mme.log");
        }
    }

    @Test
    void aFolderWithOtherThingsKeepsItsPermissionsButNotAStoreInIt() throws IOException {
        Path store = open(Files.createFile(open(folder).resolve(CdrStore.FILE)));
        Path other = open(Files.createFile(folder.resolve("notes")));

        new CdrStore(new StateFolder(folder).storage(Deployment.of().config())).close();

        assertThat(permissions(store)).isEqualTo("rw-------");
        assertThat(List.of(permissions(folder), permissions(other))).containsOnly("rwxr-xr-x");
    }

    @Test
    void aLaterReleasesSupervisorIsNamedWhileItLivesAndForgottenAfterwards() throws IOException {
        StateFolder state = new StateFolder(folder);
        state.announce(Deployment.of(), true);
        Path file = folder.resolve("run.json");
        String later = Files.readString(file).replace("\"format\":1", "\"format\":2,\"more\":0");

        Files.writeString(file, later);
        assertThatThrownBy(state::run).hasMessageContaining("run.json has format 2, from a later release");

        Files.writeString(file, later.replaceFirst("\"startedMillis\":\\d+", "\"startedMillis\":1"));
        assertThat(state.run()).isEmpty();
    }
}
