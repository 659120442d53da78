package pecan.protocols.sip;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;

/**
 * What routing needs of a SIP or tel URI, RFC 3261 §19.1.
 *
 * @param user empty if it has none; for a tel URI, the number
 * @param host in lower case; empty for a tel URI
 */
public record SipUri(String user, String host, @Nullable Integer port) {
    /** Of the characters in names and numbers, which mean the same without it (§19.1.4). */
    private static final Pattern ESCAPE = Pattern.compile("(?i)%(2[bde]|3[0-9]|[46][1-9a-f]|[57][0-9a]|5f)");

    public static SipUri of(String user, Endpoint at) {
        return new SipUri(user, at.address().toString(), at.port());
    }

    public static SipUri parse(String text) {
        int colon = text.indexOf(':');
        String rest = text.substring(colon + 1);
        String scheme = text.substring(0, Math.max(0, colon)).toLowerCase(Locale.ROOT);
        if (scheme.equals("tel")) {
            // Separators are only for the eye, RFC 3966 §4.
            return new SipUri(unescaped(before(rest, ';')).replaceAll("[-.()]", ""), "", null);
        }
        int at = rest.lastIndexOf('@');
        String place = before(before(rest.substring(at + 1), ';'), '?').toLowerCase(Locale.ROOT);
        int port = place.indexOf(':', place.indexOf(']') + 1);
        if (!scheme.equals("sip") || place.isEmpty() || port == 0) {
            throw new MalformedException("Bad URI");
        }
        return new SipUri(
                at < 0 ? "" : unescaped(before(before(rest.substring(0, at), ':'), ';')),
                port < 0 ? place : place.substring(0, port),
                port < 0 ? null : (int) Syntax.number(place.substring(port + 1), 0xffff, "port"));
    }

    private static String before(String text, char end) {
        return text.indexOf(end) < 0 ? text : text.substring(0, text.indexOf(end));
    }

    @Override
    public String toString() {
        return host.isEmpty()
                ? "tel:" + user
                : "sip:" + (user.isEmpty() ? "" : user + "@") + host + (port == null ? "" : ":" + port);
    }

    private static String unescaped(String user) {
        return ESCAPE.matcher(user).replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
}
