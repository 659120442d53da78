package pecan.deploy.attach;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.NeighbourDiscovery;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.EsmCause;
import pecan.sim.traffic.Ping;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

class AddressesTest {
    private static PdnOptions asking(PdnType type) {
        return new PdnOptions(null, type, false, null);
    }

    private static Ue subscriber(Lab lab, String access) {
        lab.subscriber("{imsi: '001019000000001', apns: [{name: internet, " + access + "}]}");
        return lab.phone("{imsi: '001019000000001'}");
    }

    @ParameterizedTest
    @CsvSource({"ipv4v6, ipv4, IPV4, 50", "ipv4, ipv4v6, IPV4, 50", "ipv4v6, ipv6, IPV6, 51", "ipv6, ipv4v6, IPV6, 51"})
    void situation7AUeThatAsksForBothGetsWhatIsAllowedAndIsToldWhy(
            String offered, String subscribed, PdnType given, int cause) {
        Lab lab = new Lab("apns.internet.type=" + offered);
        Ue phone = subscriber(lab, "type: " + subscribed);

        lab.attach(phone, asking(PdnType.IPV4V6));

        assertThat(phone.registration().pdns().getFirst())
                .extracting(PdnConnection::type, PdnConnection::cause)
                .containsExactly(given, new EsmCause(cause));
        assertThat(lab.pings(phone)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"ipv4v6, ipv4, IPV6, 50", "ipv4, ipv4v6, IPV6, 50", "ipv4v6, ipv6, IPV4, 51", "ipv6, ipv4v6, IPV4, 51"})
    void situation8AUeThatHasOnlyTheOtherVersionIsRejected(
            String offered, String subscribed, PdnType asked, int cause) {
        Lab lab = new Lab("apns.internet.type=" + offered);

        assertThat(lab.rejection(subscriber(lab, "type: " + subscribed), asking(asked))
                        .esmCause())
                .isEqualTo(new EsmCause(cause));
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void situation28AnyInterfaceIdentifierInTheUesPrefixIsItsOwn(@TempDir Path folder) {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.attach(phone, asking(PdnType.IPV6));
        Ipv6Address own = phone.registration().pdns().getFirst().ipv6();

        assertThat(lab.pingsFrom(phone, new Ipv6Address(own.high(), 0xabcd))).isTrue();
        assertThat(lab.pingsFrom(phone, new Ipv6Address(own.high() + 1, own.low())))
                .isFalse();
        Tshark.Packet advertisement = lab.tshark(folder, "icmpv6.type == 134").getFirst();
        assertThat(Stream.of(
                                "ipv6.src",
                                "ipv6.hlim",
                                "icmpv6.checksum.status",
                                "icmpv6.opt.prefix",
                                "icmpv6.opt.prefix.length",
                                "icmpv6.opt.prefix.flag.a",
                                "icmpv6.opt.mtu")
                        .map(advertisement::value))
                .containsExactly("fe80::1", "255", "1", "fd70:6563:a2d:1::", "64", "1", "1400");
    }

    @Test
    void aSolicitationIsAnsweredAndNobodyPaysForIt() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.attach(phone, asking(PdnType.IPV6));
        List<IpPacket> came = new ArrayList<>();
        phone.ip().listen(came::add);

        phone.ip().send(NeighbourDiscovery.routerSolicitation(7));
        lab.settle();

        assertThat(came)
                .singleElement()
                .matches(packet -> NeighbourDiscovery.advertisedPrefix(packet).isPresent());
        lab.assertLeavesCleanly(phone);
        assertThat(lab.records(Cdr.Type.PGW)).extracting(Cdr::downlinkBytes).containsOnly(0L);
    }

    @Test
    void anEmptyIpv6PoolIsACleanRejectThatKeepsNoIpv4Address() {
        Lab lab = new Lab("apns.internet.pool6=2001:db8::/62");
        for (int i = 0; i < 3; i++) {
            lab.attach(lab.phone(), asking(PdnType.IPV4V6));
        }

        assertThat(lab.rejection(lab.phone(), asking(PdnType.IPV4V6)).esmCause())
                .isEqualTo(EsmCause.INSUFFICIENT_RESOURCES);
        lab.finish(lab.simulator.ues().getFirst().detach(false));
        lab.attach(lab.phone(), asking(PdnType.IPV4V6));
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void bothAddressesSurviveAMoveToAnotherMmeAndSgw() {
        Lab lab = Lab.at(
                "cells: {near: {enb: 1}, far: {enb: 2, tac: 2}}",
                "mme.tacs=[1]",
                "mmes={mme2: {tacs: [2]}}",
                "sgws={sgw2: {tacs: [2]}}");
        Ue phone = lab.phone();
        lab.attach(phone, asking(PdnType.IPV4V6));

        lab.move(phone, "far");

        assertThat(lab.pingsFrom(phone, phone.registration().pdns().getFirst().ipv6()))
                .isTrue();
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @EnumSource(names = {"IPV4", "IPV6"})
    void situation27AFullSizePacketIsCarriedUpAndItsSenderIsToldOnTheWayDown(PdnType version, @TempDir Path folder) {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.attach(phone, asking(version));
        IpAddress own = phone.registration().pdns().getFirst().address();
        List<IpPacket> atServer = new ArrayList<>();
        lab.simulator.pdn().listen(atServer::add);

        lab.await(Ping.run(lab.env, phone.ip(), own, lab.simulator.pdn().addressFor(own), 1, 1500, ofSeconds(1)));

        assertThat(atServer.getFirst().encode().length()).isEqualTo(1500);
        Tshark.Packet tooBig =
                lab.tshark(folder, "icmp.mtu == 1400 || icmpv6.mtu == 1400").getFirst();
        assertThat(tooBig.value(version == PdnType.IPV4 ? "icmp.checksum.status" : "icmpv6.checksum.status"))
                .isEqualTo("1");
        assertThat(atServer).hasSize(2);
    }
}
