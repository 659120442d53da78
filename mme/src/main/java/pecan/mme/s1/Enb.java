package pecan.mme.s1;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.s1ap.EnbConfigurationUpdate;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.S1SetupRequest;
import pecan.protocols.s1ap.S1apMessage;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.sctp.S1apLink;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;

/** An eNB that has completed S1 Setup. */
public final class Enb {
    private static final int MOST_UNCONFIRMED = 16_384;

    private final S1apLink link;
    private final GlobalEnbId id;
    private final Map<MmeUeId, S1Connection> connections = new LinkedHashMap<>();
    private final Map<EnbUeId, S1Connection> byEnbUeId = new HashMap<>();
    private final Inbox<S1apMessage> inbox = new Inbox<>();
    private @Nullable String name;
    private List<Tai> tais;
    private int unconfirmed;

    Enb(S1apLink link, S1SetupRequest setup) {
        this.link = link;
        id = setup.enb();
        name = setup.enbName();
        tais = setup.tais();
    }

    public GlobalEnbId id() {
        return id;
    }

    public Ipv4Address address() {
        return link.peer();
    }

    public List<Tai> tais() {
        return tais;
    }

    /** Sends a message that concerns no single connection. */
    public void send(S1apMessage message) {
        link.send(message);
    }

    void update(EnbConfigurationUpdate update) {
        name = update.enbName() != null ? update.enbName() : name;
        tais = update.tais().isEmpty() ? tais : update.tais();
    }

    S1apLink link() {
        return link;
    }

    /** For the answers to the MME's own management procedures. */
    Inbox<S1apMessage> inbox() {
        return inbox;
    }

    void awaitRelease(Step<?> confirmation) {
        unconfirmed++;
        confirmation.always(() -> unconfirmed--);
    }

    /** Whether it has so many releases to confirm that it gets no new connection. */
    boolean isBehind() {
        return unconfirmed >= MOST_UNCONFIRMED;
    }

    List<S1Connection> connections() {
        return List.copyOf(connections.values());
    }

    /** The connection that has whichever of the ids are given. An eNB reaches only its own. */
    @Nullable
    S1Connection find(@Nullable MmeUeId mmeUeId, @Nullable EnbUeId enbUeId) {
        S1Connection found = mmeUeId != null ? connections.get(mmeUeId) : byEnbUeId.get(enbUeId);
        return found != null && (enbUeId == null || found.ids().enbUeId() == null || enbUeId.equals(found.enbUeId()))
                ? found
                : null;
    }

    void add(S1Connection connection) {
        connections.put(connection.mmeUeId(), connection);
        if (connection.ids().enbUeId() != null) {
            byEnbUeId.put(connection.enbUeId(), connection);
        }
    }

    void remove(S1Connection connection) {
        connections.remove(connection.mmeUeId());
        byEnbUeId.remove(connection.ids().enbUeId(), connection);
    }

    MmeApi.Enb state() {
        return new MmeApi.Enb(
                id.plmn(),
                id.id(),
                name == null ? null : Printable.of(name),
                address(),
                tais.stream().map(Tai::tac).distinct().toList());
    }

    @Override
    public String toString() {
        return "eNB " + id.id() + " at " + address();
    }
}
