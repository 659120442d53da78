package pecan.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Wireshark's reading of a capture or of single messages. A start of tshark is slow, so give it many at once. */
public final class Tshark {
    private static final int LINKTYPE_EXPORTED_PDU = 252;
    private static final int TAG_DISSECTOR_NAME = 12;

    private Tshark() {}

    /** A field: its filter name, its value, the line that Wireshark displays for it, and its octets in hex. */
    public record Field(String name, String value, String label, String hex) {}

    /** One packet's fields, in the order of Wireshark's tree. */
    public record Packet(List<Field> fields) {
        public List<Field> named(String name) {
            return fields.stream().filter(field -> field.name().equals(name)).toList();
        }

        public List<String> values(String name) {
            return named(name).stream().map(Field::value).toList();
        }

        public String value(String name) {
            return fields.stream()
                    .filter(field -> field.name().equals(name))
                    .map(Field::value)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("tshark shows no " + name));
        }

        public long number(String name) {
            return Long.decode(value(name));
        }

        /** What tshark marks as malformed, or comments on as a warning or an error. */
        public List<String> complaints() {
            List<String> complaints = new ArrayList<>();
            String message = "";
            for (Field field : fields) {
                if (field.name().equals("_ws.expert.message")) {
                    message = field.value();
                } else if (field.name().equals("_ws.malformed")) {
                    complaints.add(field.label());
                } else if (field.name().equals("_ws.expert.severity")
                        && field.label().matches(".*(Warning|Error).*")) {
                    complaints.add(message);
                }
            }
            return complaints;
        }
    }

    /** Reads messages, given in hex, with the named dissector, such as {@code s1ap} or {@code nas-eps_plain}. */
    public static List<Packet> dissect(String dissector, List<String> messages, String... options) {
        byte[] name = Arrays.copyOf(dissector.getBytes(US_ASCII), (dissector.length() + 4) & ~3);
        ByteArrayOutputStream pcap = new ByteArrayOutputStream();
        pcap.writeBytes(ByteBuffer.allocate(24)
                .putInt(0xa1b2c3d4)
                .putInt(0x0002_0004)
                .putLong(0)
                .putInt(1 << 18)
                .putInt(LINKTYPE_EXPORTED_PDU)
                .array());
        for (String hex : messages) {
            byte[] message = HexFormat.of().parseHex(hex);
            int length = 8 + name.length + message.length;
            ByteBuffer packet =
                    ByteBuffer.allocate(16 + length).putLong(0).putInt(length).putInt(length);
            pcap.writeBytes(packet.putInt(TAG_DISSECTOR_NAME << 16 | name.length)
                    .put(name)
                    .putInt(0)
                    .put(message)
                    .array());
        }
        try {
            Path file = Files.write(Files.createTempFile("pecan-test", ".pcap"), pcap.toByteArray());
            try {
                return read(file, options);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Packet> read(Path capture, String... options) {
        List<String> command =
                new ArrayList<>(List.of(Prerequisites.program("tshark"), "-n", "-r", capture.toString(), "-T", "pdml"));
        command.addAll(List.of(options));
        return Pdml.packets(Outcome.of(new ProcessBuilder(command), "").successfulOut());
    }
}
