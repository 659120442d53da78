package pecan.runtime.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import pecan.protocols.octets.Octets;

/** Storage in a state folder. */
public record FolderStorage(Path state) implements Storage {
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
            Path draft = Files.createDirectories(target).resolve("." + name);
            Files.write(draft, content.toArray());
            force(draft);
            Files.move(draft, target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            force(target);
        } catch (IOException e) {
            throw new StoreFailure(
                    target.resolve(name) + " cannot be written: " + e.getMessage(),
                    "check that its folder can be written and the disk has room");
        }
    }

    private static void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}
