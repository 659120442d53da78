package pecan.protocols.ip;

import pecan.protocols.octets.Octets;
import pecan.protocols.text.Literal;

/** An address of either IP version. */
public sealed interface IpAddress extends Literal permits Ipv4Address, Ipv6Address {
    static IpAddress parse(String text) {
        return text.contains(":") ? Ipv6Address.parse(text) : Ipv4Address.parse(text);
    }

    Octets encode();

    /** The prefix that holds this address alone. */
    IpPrefix alone();
}
