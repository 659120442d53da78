package pecan.mme.session;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.gtpc.BearerContext;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.PdnContext;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.gtp.Rejection;

/** A PDN connection. Its default bearer is the first. */
public record Pdn(Apn apn, Ipv4Address address, BitRates ambr, Fteid pgw, List<Bearer> bearers) {
    /** As another MME has described it. */
    static Pdn of(PdnContext context) {
        List<Bearer> bearers = new ArrayList<>();
        for (BearerContext bearer : context.bearers()) {
            Bearer adopted = new Bearer(
                    bearer.ebi(),
                    bearer.qos(),
                    Rejection.require(bearer.s1uSgw(), "S1-U S-GW F-TEID").endpoint(),
                    bearer.s5uPgw());
            bearers.add(bearer.ebi().equals(context.linkedEbi()) ? 0 : bearers.size(), adopted);
        }
        Rejection.require(bearers.isEmpty() ? null : bearers, "bearer context");
        return new Pdn(
                context.apn().networkIdentifier(),
                Rejection.require(
                        context.address() == null ? null : context.address().ipv4(), "IPv4 address"),
                context.ambr(),
                context.pgw(),
                bearers);
    }

    public Bearer defaultBearer() {
        return bearers.getFirst();
    }

    /** For another MME. */
    public PdnContext context() {
        return new PdnContext(
                apn,
                UeAddress.of(address),
                defaultBearer().ebi(),
                pgw,
                bearers.stream().map(Bearer::context).toList(),
                ambr,
                null);
    }

    MmeApi.Pdn state() {
        return new MmeApi.Pdn(
                apn, address, ambr, bearers.stream().map(Bearer::state).toList());
    }
}
