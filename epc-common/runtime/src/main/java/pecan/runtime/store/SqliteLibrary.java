package pecan.runtime.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite. The driver unpacks it for each process, and one that is killed would leave that megabyte behind. */
final class SqliteLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

    private static boolean loaded;

    private SqliteLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String parent = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
        try {
            // Ctrl-C waits for the folder to be gone.
            Runtime.getRuntime().addShutdownHook(new Thread(SqliteLibrary::awaitLoading));
            Path folder = Files.createTempDirectory(Path.of(parent), "pecan-sqlite");
            System.setProperty(FOLDER_PROPERTY, folder.toString());
            try {
                loaded = SQLiteJDBCLoader.initialize();
            } finally {
                System.setProperty(FOLDER_PROPERTY, parent);
                delete(folder);
            }
        } catch (Exception e) {
            throw new StoreFailure(
                    "SQLite cannot be unpacked into " + parent + " and loaded: " + e.getMessage(),
                    "check that the folder has room, and allows programs to run");
        }
    }

    private static synchronized void awaitLoading() {}

    private static void delete(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException inUse) {
            // Windows keeps a library that is loaded.
        }
    }
}
