package pecan.protocols.ip;

import java.util.Locale;
import java.util.Map;
import pecan.protocols.text.Literal;

/** What an IP packet carries, written udp, tcp, icmp, icmpv6, esp, sctp or as its number. */
public record IpProtocol(int number) implements Literal {
    public static final IpProtocol ICMP = new IpProtocol(1);
    public static final IpProtocol TCP = new IpProtocol(6);
    public static final IpProtocol UDP = new IpProtocol(17);
    public static final IpProtocol ESP = new IpProtocol(50);
    public static final IpProtocol ICMPV6 = new IpProtocol(58);
    public static final IpProtocol SCTP = new IpProtocol(132);

    private static final Map<String, IpProtocol> NAMED =
            Map.of("icmp", ICMP, "tcp", TCP, "udp", UDP, "esp", ESP, "icmpv6", ICMPV6, "sctp", SCTP);

    public IpProtocol {
        if (number < 0 || number > 255) {
            throw new IllegalArgumentException("expected udp, tcp, icmp, icmpv6, esp, sctp or a number up to 255");
        }
    }

    public static IpProtocol parse(String text) {
        IpProtocol named = NAMED.get(text.toLowerCase(Locale.ROOT));
        return named != null ? named : new IpProtocol(text.matches("\\d{1,3}") ? Integer.parseInt(text) : -1);
    }

    @Override
    public String toString() {
        return NAMED.entrySet().stream()
                .filter(named -> named.getValue().equals(this))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(Integer.toString(number));
    }
}
