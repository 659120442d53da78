package pecan.runtime.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Makes files and folders that only their owner can read, and closes those that are there already to others. */
public final class OwnerOnly {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
    private static final Set<PosixFilePermission> FILE = PosixFilePermissions.fromString("rw-------");
    private static final Set<PosixFilePermission> FOLDER = PosixFilePermissions.fromString("rwx------");

    private OwnerOnly() {}

    /** It never opens a file that exists, since closing that would drop this process's SQLite locks on it. */
    public static Path file(Path file) throws IOException {
        try {
            return POSIX ? Files.createFile(file, PosixFilePermissions.asFileAttribute(FILE)) : Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            return restrict(file, FILE);
        }
    }

    public static Path folder(Path folder) throws IOException {
        return restrict(Files.isDirectory(folder) ? folder : Files.createDirectories(folder), FOLDER);
    }

    private static Path restrict(Path path, Set<PosixFilePermission> allowed) throws IOException {
        if (POSIX) {
            Set<PosixFilePermission> given = Files.getPosixFilePermissions(path);
            try {
                if (given.retainAll(allowed)) {
                    Files.setPosixFilePermissions(path, given);
                }
            } catch (FileSystemException notOurs) {
                // A volume that another user owns, or a file system without permissions, is as its owner has made it.
            }
        }
        return path;
    }
}
