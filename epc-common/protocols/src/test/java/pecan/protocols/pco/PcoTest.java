package pecan.protocols.pco;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.testing.Tshark;

class PcoTest {
    private static final Ipv4Address FIRST_DNS = Ipv4Address.parse("192.0.2.1");
    private static final Ipv4Address SECOND_DNS = Ipv4Address.parse("192.0.2.2");
    private static final Ipv6Address IPV6_DNS = Ipv6Address.parse("2001:db8::53");
    private static final List<IpAddress> PCSCFS =
            List.of(IpAddress.parse("192.0.2.5"), IpAddress.parse("2001:db8::5060"));
    private static final Chap.Challenge CHALLENGE =
            new Chap.Challenge(7, Octets.parse("00112233445566778899aabbccddeeff"), "ue");
    private static final Pco REQUEST = Pco.of(
            Ipcp.dnsRequest(1).container(),
            new Pap.Request(2, "meter", "secret").container(),
            CHALLENGE.container(),
            CHALLENGE.respond("meter", "secret").container(),
            PcoContainer.request(PcoContainer.DNS_IPV4),
            PcoContainer.request(PcoContainer.DNS_IPV6),
            PcoContainer.request(PcoContainer.PCSCF_IPV4),
            PcoContainer.request(PcoContainer.IPV4_LINK_MTU));
    private static final Pco ANSWER = Pco.of(
            Ipcp.dnsRequest(1)
                    .answers(List.of(FIRST_DNS, SECOND_DNS))
                    .getFirst()
                    .container(),
            new Pap.Ack(2, "welcome").container(),
            new Pap.Nak(3, "no").container(),
            new Chap.Success(7, "hello").container(),
            new Chap.Failure(8, "sorry").container(),
            PcoContainer.dns(IPV6_DNS),
            PcoContainer.pcscf(PCSCFS.getLast()),
            PcoContainer.pcscf(PCSCFS.getFirst()),
            PcoContainer.dns(FIRST_DNS),
            PcoContainer.mtu(1400));

    @Test
    void aRequestIsReadAsItWasBuilt() {
        Pco pco = Pco.decode(REQUEST.encode());

        assertThat(pco.asksFor(PcoContainer.DNS_IPV4) && pco.asksFor(PcoContainer.IPV4_LINK_MTU))
                .isTrue();
        assertThat(pco.asksFor(PcoContainer.PCSCF_IPV6)).isFalse();
        assertThat(pco.dnsServers()).isEmpty();
        assertThat(pco.pcscfs()).isEmpty();
        assertThat(pco.mtu()).isEmpty();
        assertThat(pco.ipcp()).containsExactly(Ipcp.dnsRequest(1));
        assertThat(pco.pap()).containsExactly(new Pap.Request(2, "meter", "secret"));
        assertThat(pco.chap()).containsExactly(CHALLENGE, CHALLENGE.respond("meter", "secret"));
    }

    @Test
    void anAnswerIsReadAsItWasBuilt() {
        Pco pco = Pco.decode(ANSWER.encode());

        assertThat(pco.dnsServers()).containsExactly(FIRST_DNS, IPV6_DNS);
        assertThat(pco.pcscfs()).isEqualTo(PCSCFS);
        assertThat(Pco.of(pco.containers().getFirst()).dnsServers()).containsExactly(FIRST_DNS, SECOND_DNS);
        assertThat(pco.mtu()).hasValue(1400);
        assertThat(pco.pap()).containsExactly(new Pap.Ack(2, "welcome"), new Pap.Nak(3, "no"));
        assertThat(pco.chap()).containsExactly(new Chap.Success(7, "hello"), new Chap.Failure(8, "sorry"));
    }

    @Test
    void wiresharkReadsBoth() {
        List<Tshark.Packet> packets =
                Tshark.dissect("nas-eps_plain", List.of(inMessage("0201da", REQUEST), inMessage("0201d11d", ANSWER)));
        Tshark.Packet request = packets.getFirst();
        Tshark.Packet answer = packets.getLast();

        assertThat(packets).allSatisfy(packet -> assertThat(packet.complaints()).isEmpty());
        assertThat(request.value("pap.peer_id")).isEqualTo("meter");
        assertThat(request.value("pap.password")).isEqualTo("secret");
        assertThat(request.values("chap.name")).containsExactly("ue", "meter");
        assertThat(answer.value("ppp.code")).isEqualTo("3");
        assertThat(answer.value("ipcp.opt.pri_dns_address")).isEqualTo("192.0.2.1");
        assertThat(answer.value("ipcp.opt.sec_dns_address")).isEqualTo("192.0.2.2");
        assertThat(answer.values("pap.code")).containsExactly("2", "3");
        assertThat(answer.values("pap.message")).containsExactly("welcome", "no");
        assertThat(answer.values("chap.code")).containsExactly("3", "4");
        assertThat(answer.values("chap.message")).containsExactly("hello", "sorry");
        assertThat(answer.value("gsm_a.gm.sm.pco.dns.ipv4")).isEqualTo("192.0.2.1");
        assertThat(answer.value("gsm_a.gm.sm.pco.dns.ipv6")).isEqualTo("2001:db8::53");
        assertThat(answer.value("gsm_a.gm.sm.pco.pcscf.ipv4")).isEqualTo("192.0.2.5");
        assertThat(answer.value("gsm_a.gm.sm.pco.pcscf.ipv6")).isEqualTo("2001:db8::5060");
        assertThat(answer.number("gsm_a.gm.sm.pco.ipv4_link_mtu_size")).isEqualTo(1400);
    }

    @Test
    void ipcpOptionsAreAcknowledgedCorrectedOrRejected() {
        Ipcp.Option right = Ipcp.Option.of(Ipcp.PRIMARY_DNS, FIRST_DNS);
        Ipcp.Option blank = Ipcp.Option.of(Ipcp.SECONDARY_DNS, Ipv4Address.ANY);
        Ipcp.Option netBios = Ipcp.Option.of(130, Ipv4Address.ANY);
        Ipcp request = new Ipcp(Ipcp.Code.CONFIGURE_REQUEST, 9, List.of(right, netBios, blank));

        assertThat(request.answers(List.of(FIRST_DNS, SECOND_DNS)))
                .containsExactly(
                        new Ipcp(Ipcp.Code.CONFIGURE_ACK, 9, List.of(right)),
                        new Ipcp(Ipcp.Code.CONFIGURE_NAK, 9, List.of(Ipcp.Option.of(Ipcp.SECONDARY_DNS, SECOND_DNS))),
                        new Ipcp(Ipcp.Code.CONFIGURE_REJECT, 9, List.of(netBios)));
        assertThat(request.answers(List.of(FIRST_DNS)).getLast().options()).containsExactly(netBios, blank);
    }

    @Test
    void onlyTheRightPasswordPasses() {
        Chap.Response response = CHALLENGE.respond("meter", "secret");

        assertThat(response.value().octets()).hasToString("15c1682eb7ac3daca85d727884af20a0");
        assertThat(response.proves(CHALLENGE, "secret")).isTrue();
        assertThat(response.proves(CHALLENGE, "Secret")).isFalse();
        assertThat(new Pap.Request(2, "meter", "secret").hasPassword("secret")).isTrue();
        assertThat(new Pap.Request(2, "meter", "secret").hasPassword("")).isFalse();
    }

    @Test
    void passwordsAreNotPrinted() {
        assertThat(List.of(REQUEST, REQUEST.pap(), REQUEST.chap()).toString())
                .contains("meter")
                .doesNotContain(
                        "secret",
                        "736563726574",
                        CHALLENGE.respond("meter", "secret").value().octets().toString());
    }

    @Test
    void aFaultyPacketDoesNotSpoilTheRest() {
        Pco pco = Pco.decode(Octets.parse("80" + "802106010000068100" + "000d00"));

        assertThat(pco.ipcp()).isEmpty();
        assertThat(pco.asksFor(PcoContainer.DNS_IPV4)).isTrue();
    }

    @Test
    void containersThatNasHasNoRoomForAreLeftOut() {
        assertThat(Pco.of(Collections.nCopies(40, PcoContainer.dns(FIRST_DNS)))
                        .fitted()
                        .containers())
                .hasSize(35);
        assertThat(ANSWER.fitted()).isEqualTo(ANSWER);
    }

    @Property(seed = "1", tries = 2000)
    void damagedOptionsAreKeptWholeOrRefused(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        byte[] bytes = (random.nextBoolean() ? REQUEST : ANSWER).encode().toArray();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 8 : 256);
        Pco pco;
        try {
            pco = Pco.decode(Octets.wrap(bytes));
        } catch (MalformedException refused) {
            return;
        }
        assertThat(pco.encode()).isEqualTo(Octets.wrap(bytes));
        assertThat(List.of(pco.pap(), pco.chap(), pco.dnsServers(), pco.pcscfs(), pco.mtu()))
                .doesNotContainNull();
        pco.ipcp().forEach(packet -> packet.answers(List.of(FIRST_DNS)).forEach(Ipcp::container));
    }

    private static String inMessage(String start, Pco pco) {
        return start + Octets.of(0x27, pco.encode().length()).concat(pco.encode());
    }
}
