package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.BearerContext;
import pecan.protocols.gtpc.ChangeReporting;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.PdnContext;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.gtp.Rejection;

/** A PDN connection. Its default bearer is the first. */
public final class Pdn {
    private final Apn apn;
    private final UeAddress address;
    private final Fteid pgw;
    private final List<Bearer> bearers = new ArrayList<>(1);
    private BitRates ambr;
    private ChangeReporting reporting = ChangeReporting.STOP;
    private @Nullable UserLocation reported;

    Pdn(Apn apn, UeAddress address, BitRates ambr, Fteid pgw) {
        this.apn = Shared.of(apn);
        this.address = address;
        this.ambr = Shared.of(ambr);
        this.pgw = pgw;
    }

    /** As another MME has described it. */
    static Pdn of(PdnContext context) {
        Pdn pdn = new Pdn(
                context.apn().networkIdentifier(),
                Rejection.require(context.address(), "IP address"),
                context.ambr(),
                context.pgw());
        for (BearerContext bearer : context.bearers()) {
            Bearer adopted = new Bearer(
                    bearer.ebi(),
                    bearer.qos(),
                    Rejection.require(bearer.s1uSgw(), "S1-U S-GW F-TEID").endpoint(),
                    bearer.s5uPgw());
            adopted.changeFilters(bearer.tft());
            pdn.bearers.add(bearer.ebi().equals(context.linkedEbi()) ? 0 : pdn.bearers.size(), adopted);
        }
        Rejection.require(pdn.bearers.isEmpty() ? null : pdn.bearers, "bearer context");
        pdn.setReporting(context.reporting());
        return pdn;
    }

    public Apn apn() {
        return apn;
    }

    public UeAddress address() {
        return address;
    }

    public BitRates ambr() {
        return ambr;
    }

    public Bearer defaultBearer() {
        return bearers.getFirst();
    }

    /** For another MME. */
    public PdnContext context() {
        return new PdnContext(
                apn,
                address,
                defaultBearer().ebi(),
                pgw,
                bearers.stream().map(Bearer::context).toList(),
                ambr,
                reporting);
    }

    Fteid pgw() {
        return pgw;
    }

    List<Bearer> bearers() {
        return bearers;
    }

    List<Ebi> ebis() {
        return bearers.stream().map(Bearer::ebi).toList();
    }

    /** Takes out those dedicated bearers that are meant, and gives their identities. */
    List<Ebi> removeDedicated(Predicate<Bearer> which) {
        List<Bearer> meant = bearers.stream().skip(1).filter(which).toList();
        bearers.removeAll(meant);
        return meant.stream().map(Bearer::ebi).toList();
    }

    void setAmbr(BitRates rates) {
        ambr = rates;
    }

    /** Null leaves it as it is. */
    void setReporting(@Nullable ChangeReporting action) {
        reporting = requireNonNullElse(action, reporting);
    }

    /** Notes where the gateways know the UE to be. Says whether that is news that the P-GW has asked for. */
    boolean locate(UserLocation location) {
        boolean news = reporting != ChangeReporting.STOP && (reported == null || reporting.covers(reported, location));
        reported = Shared.of(location);
        return news;
    }

    MmeApi.Pdn state() {
        return new MmeApi.Pdn(
                apn, address.routed(), ambr, bearers.stream().map(Bearer::state).toList());
    }
}
