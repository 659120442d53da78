package pecan.sim.ue;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Tft;

/** A bearer, as the network has described it to the UE. A default bearer needs no filters. */
public record EpsBearer(Ebi ebi, FlowQos qos, List<Tft.Filter> filters) {}
