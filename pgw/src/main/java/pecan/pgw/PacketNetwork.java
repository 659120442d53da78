package pecan.pgw;

/** An APN as this P-GW serves it. */
record PacketNetwork(Apn apn, ApnConfig config, AddressPool pool) {}
