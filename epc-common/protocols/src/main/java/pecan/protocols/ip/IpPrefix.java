package pecan.protocols.ip;

import pecan.protocols.text.Literal;

/** A block of addresses of either IP version. An address without a length stands for itself. */
public sealed interface IpPrefix extends Literal permits Ipv4Prefix, Ipv6Prefix {
    static IpPrefix parse(String text) {
        if (!text.contains("/")) {
            return IpAddress.parse(text).alone();
        }
        return text.contains(":") ? Ipv6Prefix.parse(text) : Ipv4Prefix.parse(text);
    }

    IpAddress network();

    int length();

    /** Never true of an address of the other version. */
    boolean contains(IpAddress address);
}
