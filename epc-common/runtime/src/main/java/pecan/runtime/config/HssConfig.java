package pecan.runtime.config;

import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code hss}. */
public record HssConfig(
        @Doc("The HSS's address.") @Default("127.0.0.8") Ipv4Address address) {}
