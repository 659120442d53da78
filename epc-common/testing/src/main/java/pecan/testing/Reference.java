package pecan.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The published test vectors, message tables and other implementations' messages in {@code ../shared/reference}. */
public final class Reference {
    private Reference() {}

    /** A message encoded by another implementation, under tshark's name for it. */
    public record Pdu(String message, String hex, boolean uplink, boolean reencodes, String source) {
        @Override
        public String toString() {
            return message + " from " + source;
        }
    }

    public static List<Pdu> pdus(String protocol) {
        return lines("pdus.jsonl").stream()
                .map(JsonMapper.shared()::readTree)
                .filter(line -> line.path("protocol").asString().equals(protocol))
                .map(line -> new Pdu(
                        line.path("message").asString(),
                        line.path("hex").asString(),
                        line.path("direction").asString("").equals("ul"),
                        line.path("reencodes_identically").asBoolean(true),
                        line.path("source").asString("")))
                .toList();
    }

    /** The sets of one file in {@code vectors}, such as {@code milenage}. */
    public static List<JsonNode> vectors(String name) {
        return JsonMapper.shared()
                .readTree(String.join("\n", lines("vectors/" + name + ".json")))
                .path("sets")
                .valueStream()
                .toList();
    }

    /** The rows of one file in {@code tables}, each by column name. */
    public static List<Map<String, String>> table(String name) {
        List<String> lines = lines("tables/" + name + ".tsv");
        String[] columns = lines.getFirst().split("\t", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(columns[i], cells[i]);
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<String> lines(String name) {
        try {
            return Files.readAllLines(Prerequisites.shared("reference/" + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
