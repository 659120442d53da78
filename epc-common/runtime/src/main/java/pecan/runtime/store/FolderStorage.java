package pecan.runtime.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.DatabaseUrl;

/** Storage in a state folder, and perhaps on a database server. */
public record FolderStorage(Path state, @Nullable DatabaseUrl server) implements Storage {
    public FolderStorage(Path state) {
        this(state, null);
    }

    @Override
    public Database openShared(String file, String what) {
        return server == null ? open(file, what) : Database.onServer(server, file, what);
    }

    @Override
    public Database open(String file, String what) {
        return Database.inFile(state.resolve(file), what);
    }

    @Override
    public void release(Database database) {
        database.close();
    }

    @Override
    public void publish(String folder, String name, Octets content) {
        Path target = state.resolve(folder);
        try {
            Path draft = OwnerOnly.file(OwnerOnly.folder(target).resolve("." + name));
            Files.write(draft, content.toArray());
            force(draft);
            Files.move(draft, target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            force(target);
            force(state);
        } catch (IOException e) {
            throw StoreFailure.unwritable(target.resolve(name), e);
        }
    }

    private static void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}
