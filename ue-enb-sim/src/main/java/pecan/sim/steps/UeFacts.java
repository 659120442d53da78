package pecan.sim.steps;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Registration;
import pecan.sim.ue.Ue;

/** What a UE is expected to have, as the UE itself knows it. */
public record UeFacts(
        @Doc("Its state.") @Nullable State state,
        @Doc("Its IPv4 address.") @Nullable Ipv4Address address,
        @Doc("Its APN.") @Nullable Apn apn,
        @Doc("Its default bearer's QCI.") @Nullable Qci qci,

        @Doc("Its APN-AMBR, after NAS has rounded it down.") @Nullable
        RatePair ambr,

        @Doc("Its DNS servers.") List<Ipv4Address> dns,
        @Doc("Its link MTU.") @Nullable Integer mtu,
        @Doc("The network's name.") @Nullable String network,
        @Doc("The NAS ciphering algorithm.") @Nullable Ciphering ciphering,
        @Doc("The NAS integrity algorithm.") @Nullable Integrity integrity,

        @Doc("The EMM cause that came with its accept.") @Nullable
        Integer emmCause,

        @Doc("The ESM cause that came with its default bearer.") @Nullable
        Integer esmCause) {

    private static final RecordShape<UeFacts> SHAPE = new RecordShape<>(UeFacts.class);

    public enum State {
        DETACHED,
        IDLE,
        CONNECTED
    }

    Step<String> check(Stage stage, Ue ue, Duration within) {
        String expected = describe(this);
        if (expected.isEmpty()) {
            throw new Failure("has names nothing to check");
        }
        return stage.await(() -> describe(of(ue)).equals(expected), within).map(done -> {
            String actual = describe(of(ue));
            if (!actual.equals(expected)) {
                throw new Mismatch(expected, actual);
            }
            return actual;
        });
    }

    private static UeFacts of(Ue ue) {
        Registration registration = ue.registration();
        Optional<PdnConnection> pdn = registration.pdns().stream().findFirst();
        Optional<NasSecurityContext> security = Optional.ofNullable(ue.nasSecurity());
        return new UeFacts(
                !registration.isAttached() ? State.DETACHED : ue.isConnected() ? State.CONNECTED : State.IDLE,
                pdn.map(PdnConnection::address).orElse(null),
                pdn.map(PdnConnection::apn).orElse(null),
                pdn.map(PdnConnection::qci).orElse(null),
                pdn.map(PdnConnection::ambr).map(RatePair::new).orElse(null),
                pdn.map(connection -> connection.options().dnsServers()).orElse(List.of()),
                pdn.flatMap(connection ->
                                connection.options().mtu().stream().boxed().findFirst())
                        .orElse(null),
                Optional.ofNullable(registration.information())
                        .map(EmmInformation::fullName)
                        .orElse(null),
                security.map(NasSecurityContext::ciphering).orElse(null),
                security.map(NasSecurityContext::integrity).orElse(null),
                Optional.ofNullable(registration.cause()).map(EmmCause::value).orElse(null),
                pdn.map(PdnConnection::cause).map(EsmCause::value).orElse(null));
    }

    /** The other's values for the facts that this one names. */
    private String describe(UeFacts other) {
        StringJoiner facts = new StringJoiner(", ");
        for (int i = 0; i < SHAPE.components().size(); i++) {
            Object named = SHAPE.get(this, i);
            Object value = SHAPE.get(other, i);
            if (named != null && !named.equals(List.of())) {
                facts.add(SHAPE.components().get(i).getName() + " "
                        + (value instanceof Enum<?> constant ? Names.of(constant) : Objects.toString(value, "none")));
            }
        }
        return facts.toString();
    }
}
