package pecan.sim.steps;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Doc;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.EpsBearer;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Registration;
import pecan.sim.ue.Ue;

/** What a UE is expected to have, as the UE itself knows it. */
public record UeFacts(
        @Doc("Its state.") @Nullable State state,
        @Doc("The cell that serves it.") @Nullable String cell,
        @Doc("The MME that gave it its GUTI.") @Nullable String mme,

        @Doc("The APNs of all its PDN connections, oldest first.")
        List<Apn> apns,

        @Doc("The active time that it has been granted for power saving mode.") @Nullable
        Duration activeTime,

        @Doc("The eDRX cycle that it has been granted.") @Nullable
        Duration edrxCycle,

        @Doc("Its first connection's IPv4 address.") @Nullable
        Ipv4Address address,

        @Doc("Its /64.") @Nullable Ipv6Prefix prefix,
        @Doc("Its IP versions.") @Nullable PdnType pdnType,

        @Doc("The APN of the connection that the facts around it are of. By default they are of the first.") @Nullable
        Apn apn,

        @Doc("Its default bearer's QCI.") @Nullable Qci qci,
        @Doc("The QCIs of all its bearers, oldest first.") List<Qci> bearers,
        @Doc("Their guaranteed rates together.") @Nullable RatePair gbr,

        @Doc("Its APN-AMBR, after NAS has rounded it down.") @Nullable
        RatePair ambr,

        @Doc("Its DNS servers.") List<IpAddress> dns,
        @Doc("Its P-CSCFs.") List<IpAddress> pcscf,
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
        return Facts.check(stage, SHAPE, this, () -> of(stage, ue, apn), within);
    }

    private static UeFacts of(Stage stage, Ue ue, @Nullable Apn apn) {
        Registration registration = ue.registration();
        Optional<PdnConnection> pdn = registration.pdns().stream()
                .filter(open -> open.apn().equals(apn))
                .findFirst()
                .or(() -> registration.pdns().stream().findFirst());
        List<FlowQos> bearers = pdn.stream()
                .flatMap(first -> first.bearers().stream())
                .map(EpsBearer::qos)
                .toList();
        Optional<NasSecurityContext> security = Optional.ofNullable(ue.nasSecurity());
        return new UeFacts(
                !registration.isAttached() ? State.DETACHED : ue.isConnected() ? State.CONNECTED : State.IDLE,
                Objects.toString(ue.radio().serving(), null),
                registration.isAttached() ? stage.mmeOf(ue) : null,
                registration.pdns().stream().map(PdnConnection::apn).toList(),
                registration.powerSaving().active(),
                Optional.ofNullable(registration.powerSaving().edrx())
                        .map(Edrx::cycle)
                        .orElse(null),
                pdn.map(PdnConnection::ipv4).orElse(null),
                pdn.map(PdnConnection::ipv6).map(Ipv6Address::link).orElse(null),
                pdn.map(PdnConnection::type).orElse(null),
                pdn.map(PdnConnection::apn).orElse(null),
                pdn.map(PdnConnection::qci).orElse(null),
                bearers.stream().map(FlowQos::qci).toList(),
                new RatePair(bearers.stream().map(FlowQos::guaranteed).reduce(BitRates.ZERO, BitRates::plus)),
                pdn.map(PdnConnection::ambr).map(RatePair::new).orElse(null),
                pdn.map(connection -> connection.options().dnsServers()).orElse(List.of()),
                pdn.map(connection -> connection.options().pcscfs()).orElse(List.of()),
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
}
