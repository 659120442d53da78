package pecan.pgw;

import pecan.protocols.identity.Apn;
import pecan.runtime.config.ApnConfig;

/** An APN as this P-GW serves it. */
record PacketNetwork(Apn apn, ApnConfig config, AddressPool pool) {}
