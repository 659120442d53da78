package pecan.runtime.document;

import java.nio.file.Path;
import java.util.List;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;
import pecan.runtime.document.Node.Scalar;

/** Reads YAML files, YAML text and {@code --set} settings into nodes. */
public final class Yaml {
    private Yaml() {}

    public static Node read(Path file) {
        return parse(TextFiles.read(file), file.toString());
    }

    /** Reads one document; an empty one is an empty mapping. */
    public static Node parse(String text, String sourceName) {
        Node node = YamlReader.read(text, line -> new Origin(sourceName, line));
        return node instanceof Empty ? new Mapping(List.of(), new Origin(sourceName, 1)) : node;
    }

    /** The layer for {@code a.b=value}. A value that starts with a bracket or a quote is YAML; any other is text. */
    public static Node setting(String assignment) {
        int equals = assignment.indexOf('=');
        String key = equals < 0 ? "" : assignment.substring(0, equals).strip();
        if (key.isEmpty()) {
            throw new BadInputException(
                    "--set " + Quoting.quote(assignment) + ": expected key=value, such as pgw.sgi=tun");
        }
        Origin origin = Origin.of("--set " + Quoting.bare(key));
        String text = assignment.substring(equals + 1).strip();
        Node value;
        if (text.isEmpty()) {
            value = new Empty(origin);
        } else if ("[{\"'".indexOf(text.charAt(0)) >= 0) {
            value = YamlReader.read(text, _ -> origin);
        } else {
            value = new Scalar(text, origin);
        }
        return new Mapping(List.of(new Entry(key, origin, value)), origin);
    }
}
