package pecan.runtime.config;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.protocols.ip.Ipv4Address;
/** The section {@code hss}. */
public record HssConfig(@Doc("The HSS's address.") @Default("127.0.0.8") Ipv4Address address) {}
