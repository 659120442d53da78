package pecan.protocols.diameter.s6a;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

class ApnConfigurationTest {
    private static final int PDN_GW_ALLOCATION_TYPE = 1438;
    private static final Ipv4Address PGW = Ipv4Address.parse("127.0.0.14");
    private static final ApnConfiguration FIXED = new ApnConfiguration(
            1,
            new Apn("ims"),
            PdnType.IPV4,
            null,
            new BearerQos(new Qci(5), new Arp(8, false, true)),
            BitRates.ZERO,
            PGW);

    @Test
    void aDynamicPgwIsAbsent() {
        assertThat(withAllocationType(List.of(1)).pgw()).isNull();
    }

    @Test
    void anyOtherPgwIsFixed() {
        assertThat(withAllocationType(List.of(0))).isEqualTo(FIXED);
        assertThat(withAllocationType(List.of())).isEqualTo(FIXED);
    }

    private static ApnConfiguration withAllocationType(List<Integer> types) {
        AvpType<List<Avp>> group = AvpCode.tgpp("APN-Configuration", 1430).grouped();
        AvpType<Integer> allocation =
                AvpCode.tgpp("PDN-GW-Allocation-Type", PDN_GW_ALLOCATION_TYPE).number();
        List<Avp> members = new ArrayList<>(
                group.readAll(List.of(ApnConfiguration.AVP.avp(FIXED))).getFirst());
        members.removeIf(avp -> avp.code() == PDN_GW_ALLOCATION_TYPE);
        types.forEach(type -> members.add(allocation.avp(type)));
        return ApnConfiguration.AVP.readAll(List.of(group.avp(members))).getFirst();
    }
}
