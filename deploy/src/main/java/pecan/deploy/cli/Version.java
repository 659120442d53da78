package pecan.deploy.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine;

/** The release, which Maven has written into the jar. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        Properties maven = new Properties();
        try (InputStream file =
                Version.class.getResourceAsStream("/META-INF/maven/pecan/pecan-deploy/pom.properties")) {
            if (file != null) {
                maven.load(file);
            }
        }
        return new String[] {"Pecan " + maven.getProperty("version", "(not packaged)")};
    }
}
