package pecan.deploy.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.text.Printable;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Yaml;
import pecan.sim.Simulator;
import pecan.sim.scenario.Scenario;

/** A scenario, and what it is called on the command line. */
public record Script(String id, Scenario scenario) {
    private static final String FOLDER = "/pecan/scenarios/";

    /** The bundled scenarios' names. */
    public static List<String> bundled() {
        return resource("index.txt").lines().toList();
    }

    /** A file, or else a bundled name. */
    public static Script load(String name) {
        if (bundled().contains(name) && !Files.isRegularFile(Path.of(name))) {
            return new Script(name, Scenario.of(Yaml.parse(resource(name + ".yaml"), name + ".yaml")));
        }
        if (!name.contains("/") && !name.contains(".") && !Files.exists(Path.of(name))) {
            throw new BadInputException("there is no file or bundled scenario \"" + name + "\"; "
                    + Nearest.of(name, bundled())
                            .map(near -> "did you mean \"" + near + "\"?")
                            .orElse("\"epc run --list\" names the bundled ones"));
        }
        return new Script(name, Scenario.of(Yaml.read(Path.of(name))));
    }

    public String title() {
        return scenario.name() == null ? id : Printable.of(scenario.name());
    }

    /** The user's configuration, with the scenario's own on top. */
    public Deployment deployment(Deployment user, boolean live) {
        return user.with(scenario.layers(live));
    }

    /** The names of the core's and the simulator's addresses. */
    Map<Ipv4Address, String> names(Deployment deployment) {
        Map<Ipv4Address, String> names = deployment.names();
        names.putAll(Simulator.names(deployment.config(), scenario.enbs()));
        return names;
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Script.class.getResourceAsStream(FOLDER + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
