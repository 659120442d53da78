package pecan.runtime.admin;

import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;

/** Names one PDN connection. */
public record PdnName(Imsi imsi, Apn apn) {}
