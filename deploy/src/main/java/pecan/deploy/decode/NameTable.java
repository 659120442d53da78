package pecan.deploy.decode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Names by number, from one of this package's resources. */
final class NameTable {
    private final Properties names = new Properties();

    NameTable(String resource) {
        try (InputStream in = requireNonNull(NameTable.class.getResourceAsStream(resource + ".properties"))) {
            names.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Nullable
    String find(String key) {
        return names.getProperty(key);
    }
}
