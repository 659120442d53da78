package pecan.deploy.subscribers;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column of a table may hold, and the headings that say so. */
enum Column {
    IMSI("imsi"),
    K("k", "ki", "key"),
    OPC("opc"),
    OP("op"),
    OP_TYPE("optype"),
    OP_OR_OPC("opopc"),
    ALGORITHM("algorithm", "auth", "algo"),
    AMF("amf"),
    SQN("sqn"),
    SQN_HEX("sqnhex"),
    MSISDN("msisdn"),
    BARRED("barred"),
    AMBR("ambr"),
    APN("apn"),
    QCI("qci"),
    ADDRESS("address", "ipalloc"),
    APNS("apns"),
    SIP_PASSWORD("sippasswordurlencoded"),
    PECAN_FORMAT("pecanformat");

    private static final Pattern TRIMMINGS = Pattern.compile("\\(.*\\)|[^a-z0-9]");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headings;

    Column(String... headings) {
        this.headings = List.of(headings);
    }

    /** Letter case, spaces, punctuation and a remark in brackets do not count, unless that speaks of hex or encryption. */
    static @Nullable Column headed(String heading) {
        String lower = heading.toLowerCase(Locale.ROOT);
        String letters = TRIMMINGS.matcher(lower).replaceAll("");
        if (lower.contains("crypt")) {
            return null;
        }
        if (letters.equals("sqn") && lower.contains("hex")) {
            return SQN_HEX;
        }
        return Stream.of(values())
                .filter(column -> column.headings.contains(letters))
                .findFirst()
                .orElse(null);
    }
}
