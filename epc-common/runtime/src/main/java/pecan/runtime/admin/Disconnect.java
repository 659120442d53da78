package pecan.runtime.admin;

import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;

/** Names the PDN connection to end, for an MME or a P-GW. */
public record Disconnect(Imsi imsi, Apn apn) {}
