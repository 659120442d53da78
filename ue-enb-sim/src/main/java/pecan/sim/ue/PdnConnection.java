package pecan.sim.ue;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.pco.Pco;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.runtime.step.Failure;

/** A PDN connection, as the network described it to the UE. */
public record PdnConnection(
        Apn apn,
        Ebi defaultBearer,
        Ipv4Address address,
        Qci qci,
        @Nullable BitRates ambr,
        Pco options,
        @Nullable EsmCause cause) {
    static PdnConnection of(ActivateDefaultBearerRequest request) {
        Ipv4Address address = request.address().ipv4();
        if (address == null) {
            throw new Failure("the network gave no IPv4 address");
        }
        Pco options = request.pco() == null ? Pco.EMPTY : Pco.decode(request.pco());
        return new PdnConnection(
                request.apn().networkIdentifier(),
                request.ebi(),
                address,
                request.qci(),
                request.apnAmbr(),
                options,
                request.cause());
    }
}
