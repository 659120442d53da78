package pecan.mme.session;

import java.util.List;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.MmeApi;

/** A PDN connection. Its default bearer is the first. */
public record Pdn(Apn apn, Ipv4Address address, BitRates ambr, List<Bearer> bearers) {
    public Bearer defaultBearer() {
        return bearers.getFirst();
    }

    MmeApi.Pdn state() {
        return new MmeApi.Pdn(
                apn, address, ambr, bearers.stream().map(Bearer::state).toList());
    }
}
