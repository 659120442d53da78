package pecan.protocols.sip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** Turns datagrams into SIP messages and back, RFC 3261 §7 and §18.3. Each octet is one character, so UTF-8 passes unharmed. */
public final class Sip {
    public static final int PORT = 5060;
    public static final int MOST_OCTETS = 8192;
    public static final int MOST_FIELDS = 128;
    private static final String VERSION = "SIP/2.0";
    private static final String LENGTH = "Content-Length";
    private static final Pattern BLANK_LINE = Pattern.compile("\r?\n\r?\n");
    private static final Pattern FOLD = Pattern.compile("\r?\n[ \t]");
    private static final Pattern LINE_END = Pattern.compile("\r?\n");
    private static final Map<String, String> COMPACT = Map.of(
            "i",
            "Call-ID",
            "m",
            "Contact",
            "l",
            LENGTH,
            "c",
            "Content-Type",
            "f",
            "From",
            "k",
            "Supported",
            "t",
            "To",
            "v",
            "Via",
            "x",
            "Session-Expires");

    /** Each of their values becomes a field, so that the top one can be taken off. */
    private static final Set<String> LISTS = Set.of("via", "route", "record-route", "contact");

    /** With two of one of these, the next hop might read another message than this one does. */
    private static final List<String> SINGLE =
            List.of("From", "To", "Call-ID", "CSeq", "Max-Forwards", "Content-Type", LENGTH);

    private Sip() {}

    public static Octets encode(SipMessage message) {
        StringBuilder text = new StringBuilder(
                switch (message) {
                    case SipRequest request -> request.method() + " " + request.uri() + " " + VERSION;
                    case SipResponse response -> VERSION + " " + response.status() + " " + response.reason();
                });
        for (Headers.Field field :
                message.headers().plus(LENGTH, message.body().length()).fields()) {
            text.append("\r\n").append(field.name()).append(": ").append(field.value());
        }
        return Octets.wrap(
                text.append("\r\n\r\n").append(message.body()).toString().getBytes(ISO_8859_1));
    }

    /** Throws {@link SipException}. */
    public static SipMessage decode(Octets datagram) {
        String text = new String(datagram.toArray(), ISO_8859_1).stripLeading();
        Matcher blank = BLANK_LINE.matcher(text);
        if (datagram.length() > MOST_OCTETS || !blank.find()) {
            throw new SipException("it has over " + MOST_OCTETS + " octets, or no end to its header", null);
        }
        String[] lines =
                LINE_END.split(FOLD.matcher(text.substring(0, blank.start())).replaceAll(" "), -1);
        List<Headers.Field> fields = new ArrayList<>();
        try {
            read(lines, fields);
            Headers headers = new Headers(fields);
            for (String name : SINGLE) {
                if (headers.all(name).size() > 1) {
                    throw new MalformedException("More than one " + name);
                }
            }
            SipMessage message = message(lines[0], headers.without(LENGTH), body(text.substring(blank.end()), headers));
            check(message);
            return message;
        } catch (MalformedException e) {
            String why = String.valueOf(e.getMessage());
            throw new SipException(why, badRequest(lines[0], new Headers(fields), why));
        }
    }

    /** Reads on past a faulty line, since the 400 needs the other fields. */
    private static void read(String[] lines, List<Headers.Field> fields) {
        boolean faulty = false;
        for (int i = 1; i < lines.length; i++) {
            int colon = lines[i].indexOf(':');
            String written = lines[i].substring(0, Math.max(0, colon)).trim();
            if (!Syntax.isToken(written) || lines[i].indexOf('\r') >= 0) {
                faulty = true;
                continue;
            }
            String name = COMPACT.getOrDefault(written.toLowerCase(Locale.ROOT), written);
            String value = lines[i].substring(colon + 1).trim();
            for (String each :
                    LISTS.contains(name.toLowerCase(Locale.ROOT)) ? Syntax.split(value, ',') : List.of(value)) {
                if (fields.size() == MOST_FIELDS) {
                    throw new MalformedException("Too many header fields");
                }
                fields.add(new Headers.Field(name, each));
            }
        }
        if (faulty) {
            throw new MalformedException("Bad header field");
        }
    }

    private static String body(String rest, Headers headers) {
        String length = headers.first(LENGTH);
        return length == null ? rest : rest.substring(0, (int) Syntax.number(length, rest.length(), LENGTH));
    }

    private static SipMessage message(String line, Headers headers, String body) {
        String[] words = line.split(" ", 3);
        if (words.length < 3 || line.indexOf('\r') >= 0) {
            throw new MalformedException("Bad first line");
        }
        if (words[0].equalsIgnoreCase(VERSION)) {
            int status = (int) Syntax.number(words[1], 699, "status");
            if (status < 100 || words[1].length() != 3) {
                throw new MalformedException("Bad status");
            }
            return new SipResponse(status, words[2], headers, body);
        }
        if (!words[2].equalsIgnoreCase(VERSION) || !Syntax.isToken(words[0]) || !Syntax.isUri(words[1])) {
            throw new MalformedException("Bad first line");
        }
        return new SipRequest(words[0], words[1], headers, body);
    }

    /** Reads each field that its accessor must be able to. */
    private static void check(SipMessage message) {
        String method = message.cseq().method();
        if (message.callId().isEmpty() || message.branch().isEmpty()) {
            throw new MalformedException("Missing Call-ID or branch");
        }
        Stream<Address> addresses = Stream.of(message.from(), message.to());
        List<Address> contacts =
                message.headers().all("Contact").stream().map(Address::parse).toList();
        boolean mayBeAll = contacts.size() == 1
                && method.equals(SipRequest.REGISTER)
                && "0".equals(message.headers().first("Expires"));
        if (Stream.concat(addresses, mayBeAll ? Stream.empty() : contacts.stream())
                .anyMatch(address -> address.uri().equals(Address.ALL))) {
            throw new MalformedException("Only a REGISTER that expires at once can name *");
        }
        if (message instanceof SipRequest request && !request.is(method)) {
            throw new MalformedException("CSeq names another method");
        }
    }

    private static @Nullable SipResponse badRequest(String line, Headers headers, String why) {
        if (line.regionMatches(true, 0, "SIP/", 0, 4)
                || line.startsWith(SipRequest.ACK + " ")
                || headers.first("Via") == null) {
            return null;
        }
        Headers copied = Headers.NONE.plusThoseOf(headers, "Via", "From", "To", "Call-ID", "CSeq");
        String to = copied.first("To");
        if (to != null && !Syntax.parameters(Syntax.split(to, ';')).containsKey("tag")) {
            // No transaction keeps this tag, and a repeated request must get the same (§8.2.7).
            copied = copied.withTop(
                    "To", to + ";tag=" + Integer.toHexString(headers.all("Via").hashCode()));
        }
        return new SipResponse(Status.BAD_REQUEST.code(), why, copied, "");
    }
}
