package pecan.protocols.qos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.ShownFields;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PortRange;
import pecan.testing.Tshark;

/** Random TFTs, and what Wireshark should show for one. The NAS and GTPv2 tests share them. */
public final class TftSamples {
    private static final String TFT = "gsm_a.gm.sm.tft.";

    private TftSamples() {}

    public static Tft next(RandomGenerator random) {
        List<Integer> ids = random.ints(0, 16)
                .distinct()
                .limit(random.nextInt(1, 5))
                .boxed()
                .toList();
        List<Tft.Filter> filters = ids.stream()
                .map(id -> new Tft.Filter(id, random.nextInt(256), flow(random)))
                .toList();
        return switch (random.nextInt(6)) {
            case 0 -> Tft.create(filters);
            case 1 -> Tft.add(filters);
            case 2 -> Tft.replace(filters);
            case 3 -> Tft.deleteFilters(ids);
            case 4 -> new Tft(Tft.Operation.NONE, List.of(), ids);
            default -> new Tft(Tft.Operation.DELETE, List.of(), List.of());
        };
    }

    private static FlowFilter flow(RandomGenerator random) {
        int length = random.nextInt(1, 33);
        IpPrefix remote = random.nextBoolean()
                ? new Ipv4Prefix(new Ipv4Address(random.nextInt() << (32 - length)), length)
                : Ipv6Prefix.around(new Ipv6Address(random.nextLong(), random.nextLong()), 4 * length);
        return new FlowFilter(
                FlowDirection.values()[random.nextInt(1, 4)],
                random.nextBoolean() ? new IpProtocol(random.nextInt(256)) : null,
                random.nextBoolean() ? remote : null,
                ports(random),
                ports(random),
                random.nextBoolean() ? new FlowFilter.TrafficClass(random.nextInt(256), random.nextInt(1, 256)) : null);
    }

    private static @Nullable PortRange ports(RandomGenerator random) {
        int first = random.nextInt(60_000);
        return random.nextBoolean() ? new PortRange(first, first + 100 * random.nextInt(2)) : null;
    }

    public static void assertShown(Tft tft, Tshark.Packet packet) {
        ShownFields fields = new ShownFields("gsm_a.gm.sm.tft")
                .add("op_code", tft.operation().ordinal());
        boolean deletes = tft.operation() == Tft.Operation.DELETE_FILTERS;
        fields.add("pkt_flt", deletes ? tft.ids().size() : tft.filters().size());
        if (deletes) {
            tft.ids().forEach(id -> fields.add("pkt_flt_id", id));
        } else {
            fields.add("e_bit", !tft.ids().isEmpty());
            // Here Wireshark counts identifiers from 1.
            tft.ids().forEach(id -> fields.add("packet_filter_identifier", id + 1));
        }
        for (Tft.Filter filter : tft.filters()) {
            fields.add("pkt_flt_id", filter.id()).add("packet_evaluation_precedence", filter.precedence());
            describe(filter.flow(), fields);
        }
        fields.assertShownIn(packet, tft);
        assertThat(packet.named(TFT + "pkt_flt_dir"))
                .zipSatisfy(
                        tft.filters(),
                        (shown, filter) -> assertThat(shown.label())
                                .containsIgnoringCase(
                                        switch (filter.flow().direction()) {
                                            case UP -> "uplink only";
                                            case DOWN -> "downlink only";
                                            case BOTH, NONE -> "bidirectional";
                                        }));
    }

    private static void describe(FlowFilter flow, ShownFields fields) {
        switch (flow.remote()) {
            case null -> {}
            case Ipv4Prefix prefix ->
                fields.add("/gsm_a.gm.sm.ip4_address", prefix.network())
                        .add("/gsm_a.gm.sm.ip4_mask", new Ipv4Address(prefix.mask()));
            case Ipv6Prefix prefix ->
                fields.add(
                                "/gsm_a.gm.sm.ip6_address",
                                prefix.network().toString().replace(":", ""))
                        .add(
                                "/gsm_a.gm.sm.ip6_mask",
                                Ipv6Prefix.around(new Ipv6Address(-1, -1), prefix.length())
                                        .network()
                                        .toString()
                                        .replace(":", ""));
        }
        if (flow.protocol() != null) {
            fields.add("protocol_header", flow.protocol().number());
        }
        describe(flow.uePorts(), 0x40, fields);
        describe(flow.remotePorts(), 0x50, fields);
        if (flow.trafficClass() != null) {
            fields.add("traffic_class", flow.trafficClass().value())
                    .add("traffic_mask", flow.trafficClass().mask());
        }
    }

    private static void describe(@Nullable PortRange ports, int singleType, ShownFields fields) {
        if (ports != null && ports.first() == ports.last()) {
            fields.add("packet_filter_component_type_id", singleType).add("port", ports.first());
        } else if (ports != null) {
            fields.add("packet_filter_component_type_id", singleType + 1)
                    .add("port_low", ports.first())
                    .add("port_high", ports.last());
        }
    }
}
