package pecan.protocols.identity;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.text.Literal;

/** An access point name, TS 23.003 §9.1. Letter case has no meaning there, so it is kept in lower case. */
public record Apn(String name) implements Literal {
    private static final Pattern LABELS = Pattern.compile("\\*|[\\w-]{1,63}(\\.[\\w-]{1,63})*");
    private static final Pattern OPERATOR = Pattern.compile("\\.mnc\\d{3}\\.mcc\\d{3}\\.gprs$");

    /** In a subscription, stands for any APN. */
    public static final Apn WILDCARD = new Apn("*");

    public Apn {
        if (name.length() > 99 || !LABELS.matcher(name).matches()) {
            throw new IllegalArgumentException("expected an APN of letters, digits, hyphens and dots, up to 99 long");
        }
        name = name.toLowerCase(Locale.ROOT);
    }

    public static Apn parse(String text) {
        return new Apn(text);
    }

    /** This name without the operator identifier that may follow it. */
    public Apn networkIdentifier() {
        return name.endsWith(".gprs") ? new Apn(OPERATOR.matcher(name).replaceFirst("")) : this;
    }

    /** This name with a network's operator identifier, TS 23.003 §9.1.2. */
    public Apn in(Plmn plmn) {
        return new Apn(networkIdentifier().name + "." + plmn.labels() + ".gprs");
    }

    /** Each label behind its length. */
    public Octets encode() {
        OctetWriter out = new OctetWriter();
        for (String label : name.split("\\.", -1)) {
            out.u8(label.length()).octets(Octets.wrap(label.getBytes(US_ASCII)));
        }
        return out.toOctets();
    }

    public static Apn read(OctetReader in) {
        StringJoiner name = new StringJoiner(".");
        while (in.hasMore()) {
            name.add(new String(in.octets(in.u8()).toArray(), US_ASCII));
        }
        return new Apn(name.toString());
    }

    @Override
    public String toString() {
        return name;
    }
}
