package pecan.sim.load.fleet;

import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;

/**
 * An attached UE's default bearer, as the UE and its eNB know it.
 *
 * @param uplink the S-GW's end of the S1-U tunnel
 * @param downlink the eNB's TEID
 */
public record Bearer(Ipv4Address ue, TunnelEndpoint uplink, Teid downlink) {}
