package pecan.sim.ue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Chap;
import pecan.protocols.pco.Ipcp;
import pecan.protocols.pco.Pap;
import pecan.protocols.pco.Pco;
import pecan.protocols.pco.PcoContainer;
import pecan.runtime.config.Password;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/**
 * What a UE asks of a PDN connection.
 *
 * @param apn null for the subscription's default
 * @param heldBack whether the APN and the options wait for NAS security (ESM information transfer)
 */
public record PdnOptions(
        @Nullable Apn apn,
        PdnType type,
        boolean heldBack,
        @Nullable Login login) {
    public static final PdnOptions DEFAULT = new PdnOptions(null, PdnType.IPV4, false, null);
    private static final int CHALLENGE_LENGTH = 16;

    public enum Method {
        PAP,
        CHAP
    }

    public record Login(
            @Doc("The user name.") String user,
            @Doc("The password.") Password password,
            @Doc("How it is proved.") @Default("chap") Method method) {
        private static final int LONGEST = 64;

        public Login {
            if (user.getBytes(UTF_8).length > LONGEST || password.text().getBytes(UTF_8).length > LONGEST) {
                throw new IllegalArgumentException("a user name or a password can have up to " + LONGEST + " octets");
            }
        }
    }

    /** Asks for DNS, the P-CSCF and the MTU, as phones do. */
    Octets pco(RandomGenerator random) {
        List<PcoContainer> containers = new ArrayList<>();
        if (login != null && login.method() == Method.PAP) {
            containers.add(new Pap.Request(1, login.user(), login.password().text()).container());
        } else if (login != null) {
            Chap.Challenge challenge = new Chap.Challenge(1, Octets.random(random, CHALLENGE_LENGTH), login.user());
            containers.add(challenge.container());
            containers.add(
                    challenge.respond(login.user(), login.password().text()).container());
        }
        containers.add(Ipcp.dnsRequest(1).container());
        if (type.hasIpv4()) {
            Stream.of(PcoContainer.DNS_IPV4, PcoContainer.PCSCF_IPV4, PcoContainer.IPV4_LINK_MTU)
                    .map(PcoContainer::request)
                    .forEach(containers::add);
        }
        if (type.hasIpv6()) {
            Stream.of(PcoContainer.DNS_IPV6, PcoContainer.PCSCF_IPV6)
                    .map(PcoContainer::request)
                    .forEach(containers::add);
        }
        return Pco.of(containers).encode();
    }
}
