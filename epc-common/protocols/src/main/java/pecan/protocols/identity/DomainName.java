package pecan.protocols.identity;

import java.util.Locale;
import java.util.regex.Pattern;
import pecan.protocols.text.Literal;

/** A host's or a realm's name. Letter case has no meaning there, so it is kept in lower case. */
public record DomainName(String name) implements Literal {
    private static final Pattern LABELS = Pattern.compile("[\\w-]{1,63}(\\.[\\w-]{1,63})*");
    private static final int LONGEST = 253;

    public DomainName {
        if (name.length() > LONGEST || !LABELS.matcher(name).matches()) {
            throw new IllegalArgumentException("expected a domain name, such as host.example.org");
        }
        name = name.toLowerCase(Locale.ROOT);
    }

    public static DomainName parse(String text) {
        return new DomainName(text);
    }

    @Override
    public String toString() {
        return name;
    }
}
