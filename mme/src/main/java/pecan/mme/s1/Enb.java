package pecan.mme.s1;

import java.util.LinkedHashMap;
import java.util.Map;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.sctp.S1apLink;

/** An eNB that has completed S1 Setup. */
public final class Enb {
    private final S1apLink link;
    private final S1SetupRequest setup;
    private final Map<EnbUeId, S1Connection> connections = new LinkedHashMap<>();

    Enb(S1apLink link, S1SetupRequest setup) {
        this.link = link;
        this.setup = setup;
    }

    public GlobalEnbId id() {
        return setup.enb();
    }

    public Ipv4Address address() {
        return link.peer();
    }

    S1apLink link() {
        return link;
    }

    Map<EnbUeId, S1Connection> connections() {
        return connections;
    }

    MmeApi.Enb state() {
        String name = setup.enbName() == null ? null : Printable.of(setup.enbName());
        return new MmeApi.Enb(
                id().plmn(),
                id().id(),
                name,
                address(),
                setup.tais().stream().map(Tai::tac).distinct().toList());
    }

    @Override
    public String toString() {
        return "eNB " + id().id() + " at " + address();
    }
}
