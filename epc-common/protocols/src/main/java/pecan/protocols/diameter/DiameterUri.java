package pecan.protocols.diameter;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a Diameter node is to be reached, RFC 6733 §4.3.1. */
public record DiameterUri(String host, int port, Transport transport) {
    private static final Pattern FORM = Pattern.compile(
            "aaa(s)?://([\\w.-]{1,253})(?::(\\d{1,5}))?(?:;transport=(tcp|sctp))?(?:;protocol=diameter)?",
            Pattern.CASE_INSENSITIVE);

    /** Null for a URI that is faulty, or names another protocol or DTLS. */
    static @Nullable DiameterUri read(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        boolean secure = parts.group(1) != null;
        boolean sctp = "sctp".equalsIgnoreCase(parts.group(4));
        Transport transport = sctp ? Transport.SCTP : secure ? Transport.TLS : Transport.TCP;
        int port = parts.group(3) == null ? transport.port() : Integer.parseInt(parts.group(3));
        return (secure && sctp) || port < 1 || port > 0xffff
                ? null
                : new DiameterUri(parts.group(2).toLowerCase(Locale.ROOT), port, transport);
    }

    @Override
    public String toString() {
        return (transport == Transport.TLS ? "aaas://" : "aaa://") + host + ":" + port + ";transport="
                + (transport == Transport.SCTP ? "sctp" : "tcp");
    }
}
