package pecan.deploy.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Takes the signatures off the launcher's own copies of libraries. The JVM cannot cache a signed jar's classes, and
 * would spend a third of each node's start on verifying it, though it has no list of signers to trust.
 */
public final class Unsigning {
    private Unsigning() {}

    public static void main(String[] jars) throws IOException {
        for (String jar : jars) {
            try (FileSystem contents = FileSystems.newFileSystem(Path.of(jar))) {
                unsign(contents.getPath(JarFile.MANIFEST_NAME), contents.getPath("META-INF"));
            }
        }
    }

    private static void unsign(Path manifestFile, Path folder) throws IOException {
        List<Path> signatures;
        try (Stream<Path> files = Files.list(folder)) {
            signatures = files.filter(file -> file.toString().matches(".*\\.(SF|DSA|RSA|EC)"))
                    .toList();
        }
        if (signatures.isEmpty()) {
            return;
        }
        for (Path signature : signatures) {
            Files.delete(signature);
        }
        Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(manifestFile)));
        manifest.getEntries().clear();
        try (OutputStream out = Files.newOutputStream(manifestFile)) {
            manifest.write(out);
        }
    }
}
