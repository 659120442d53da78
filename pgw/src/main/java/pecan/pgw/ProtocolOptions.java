package pecan.pgw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Chap;
import pecan.protocols.pco.Pap;
import pecan.protocols.pco.Pco;
import pecan.protocols.pco.PcoContainer;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.config.Password;
import pecan.runtime.gtp.Rejection;

/** Answers a UE's protocol configuration options, TS 29.061 §11.2.1.2. */
final class ProtocolOptions {
    private ProtocolOptions() {}

    /** Null if there is nothing to say. Throws a {@link Rejection} if the APN needs a password and this has none. */
    static @Nullable Octets answer(@Nullable Octets request, PacketNetwork network, PdnType type, int mtu) {
        Pco asked = read(request);
        ApnConfig config = network.config();
        List<PcoContainer> answers = new ArrayList<>();
        boolean admitted = config.users().isEmpty();
        for (Pap pap : asked.pap()) {
            if (pap instanceof Pap.Request login && accepts(config, login.user(), login::hasPassword)) {
                admitted = true;
                answers.add(new Pap.Ack(login.identifier(), "").container());
            }
        }
        for (Chap chap : asked.chap()) {
            if (chap instanceof Chap.Response response
                    && accepts(config, response.user(), password -> proves(asked, response, password))) {
                admitted = true;
                answers.add(new Chap.Success(response.identifier(), "").container());
            }
        }
        if (!admitted) {
            throw new Rejection(
                    Cause.USER_AUTHENTICATION_FAILED,
                    "APN " + network.apn() + " needs a valid user name and password, by PAP or CHAP");
        }
        List<Ipv4Address> dns = config.dns().stream()
                .filter(Ipv4Address.class::isInstance)
                .map(Ipv4Address.class::cast)
                .filter(server -> type.hasIpv4())
                .toList();
        asked.ipcp().forEach(ipcp -> ipcp.answers(dns).forEach(answer -> answers.add(answer.container())));
        Stream.concat(
                        usable(config.dns(), type).map(PcoContainer::dns),
                        usable(config.pcscf(), type).map(PcoContainer::pcscf))
                .filter(container -> asked.asksFor(container.id()))
                .forEach(answers::add);
        if (asked.asksFor(PcoContainer.IPV4_LINK_MTU) && type.hasIpv4()) {
            answers.add(PcoContainer.mtu(mtu));
        }
        return answers.isEmpty() ? null : Pco.of(answers).fitted().encode();
    }

    private static Stream<IpAddress> usable(List<IpAddress> servers, PdnType type) {
        return servers.stream().filter(server -> server instanceof Ipv4Address ? type.hasIpv4() : type.hasIpv6());
    }

    private static boolean accepts(ApnConfig config, String user, Predicate<String> isPassword) {
        Password password = config.users().get(user);
        return config.users().isEmpty() || (password != null && isPassword.test(password.text()));
    }

    private static boolean proves(Pco asked, Chap.Response response, String password) {
        return asked.chap().stream()
                .anyMatch(chap -> chap instanceof Chap.Challenge challenge && response.proves(challenge, password));
    }

    /** A faulty optional IE counts as absent. */
    private static Pco read(@Nullable Octets request) {
        try {
            return request == null ? Pco.EMPTY : Pco.decode(request);
        } catch (MalformedException e) {
            return Pco.EMPTY;
        }
    }
}
