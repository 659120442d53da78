package pecan.protocols.pco;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** An IPCP configuration packet, RFC 1332, with the name server options of RFC 1877. */
public record Ipcp(Code code, int identifier, List<Option> options) {
    public static final int PRIMARY_DNS = 129;
    public static final int SECONDARY_DNS = 131;

    private static final List<Code> CODES = List.of(Code.values());
    private static final int OPTION_HEADER = 2;

    /** In the order of the codes 1 to 4. */
    public enum Code {
        CONFIGURE_REQUEST,
        CONFIGURE_ACK,
        CONFIGURE_NAK,
        CONFIGURE_REJECT
    }

    public record Option(int type, Octets value) {
        public static Option of(int type, Ipv4Address address) {
            return new Option(type, address.encode());
        }

        /** 0 for the primary DNS server, 1 for the secondary, and -1 for anything else. */
        private int dnsRank() {
            return value.length() != 4 ? -1 : type == PRIMARY_DNS ? 0 : type == SECONDARY_DNS ? 1 : -1;
        }
    }

    public Ipcp {
        options = List.copyOf(options);
    }

    /** Asks for both DNS servers, by proposing addresses that the peer must correct. */
    public static Ipcp dnsRequest(int identifier) {
        return new Ipcp(
                Code.CONFIGURE_REQUEST,
                identifier,
                List.of(Option.of(PRIMARY_DNS, Ipv4Address.ANY), Option.of(SECONDARY_DNS, Ipv4Address.ANY)));
    }

    /**
     * A gateway's answers to this request. There is no second round, so it acknowledges, corrects and rejects options
     * all at once, in a packet for each (TS 29.061 §11.2.1.2).
     */
    public List<Ipcp> answers(List<Ipv4Address> dnsServers) {
        if (code != Code.CONFIGURE_REQUEST) {
            return List.of();
        }
        Map<Code, List<Option>> verdicts = new EnumMap<>(Code.class);
        for (Option asked : options) {
            int rank = asked.dnsRank();
            boolean known = rank >= 0 && rank < dnsServers.size();
            Option given = known ? Option.of(asked.type(), dnsServers.get(rank)) : asked;
            Code verdict =
                    !known ? Code.CONFIGURE_REJECT : given.equals(asked) ? Code.CONFIGURE_ACK : Code.CONFIGURE_NAK;
            verdicts.computeIfAbsent(verdict, _ -> new ArrayList<>()).add(given);
        }
        List<Ipcp> answers = new ArrayList<>();
        verdicts.forEach((verdict, given) -> answers.add(new Ipcp(verdict, identifier, given)));
        return answers;
    }

    /** The servers that this packet gives, if it is an Ack or a Nak. */
    public List<Ipv4Address> dnsServers() {
        List<Ipv4Address> servers = new ArrayList<>();
        if (code == Code.CONFIGURE_ACK || code == Code.CONFIGURE_NAK) {
            for (Option option : options) {
                if (option.dnsRank() >= 0) {
                    servers.add(Ipv4Address.read(option.value().reader()));
                }
            }
        }
        servers.removeIf(Ipv4Address.ANY::equals);
        return servers;
    }

    public PcoContainer container() {
        OctetWriter out = new OctetWriter();
        for (Option option : options) {
            out.u8(option.type()).u8(OPTION_HEADER + option.value().length()).octets(option.value());
        }
        return new PppPacket(code.ordinal() + 1, identifier, out.toOctets()).container(PcoContainer.IPCP);
    }

    static Ipcp read(OctetReader contents) {
        PppPacket packet = PppPacket.read(contents);
        if (packet.code() < 1 || packet.code() > CODES.size()) {
            throw packet.unknownCode();
        }
        List<Option> options = new ArrayList<>();
        OctetReader in = packet.data().reader();
        while (in.hasMore()) {
            options.add(new Option(in.u8(), in.octets(in.u8() - OPTION_HEADER)));
        }
        return new Ipcp(CODES.get(packet.code() - 1), packet.identifier(), options);
    }
}
