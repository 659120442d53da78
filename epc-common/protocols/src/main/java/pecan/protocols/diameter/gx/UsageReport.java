package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.credit.CreditAvps.CC_INPUT_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.CC_OUTPUT_OCTETS;
import static pecan.protocols.diameter.credit.CreditAvps.CC_TOTAL_OCTETS;

import java.util.List;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;

/** Usage-Monitoring-Information from the P-GW, TS 29.212 §4.5.17: the octets used under a key since its last report. */
public record UsageReport(String key, long uplink, long downlink, long total) {
    private record Used(long total, long uplink, long downlink) {}

    private record Wire(String key, List<Used> used) {}

    static final AvpType<UsageReport> AVP = GxAvps.USAGE_MONITORING
            .grouped(Layout.of(
                    Wire.class,
                    optional(GxAvps.MONITORING_KEY).orElse(""),
                    repeated(ietf("Used-Service-Unit", 446)
                            .grouped(Layout.of(
                                    Used.class,
                                    optional(CC_TOTAL_OCTETS).orElse(0L),
                                    optional(CC_INPUT_OCTETS).orElse(0L),
                                    optional(CC_OUTPUT_OCTETS).orElse(0L))))))
            .map(
                    UsageReport::read,
                    report -> new Wire(report.key, List.of(new Used(report.total, report.uplink, report.downlink))));

    public UsageReport(String key, long uplink, long downlink) {
        this(key, uplink, downlink, sum(uplink, downlink));
    }

    /** There are two units around a Monitoring-Time, and a unit may lack its total. */
    private static UsageReport read(Wire wire) {
        long uplink = 0;
        long downlink = 0;
        long total = 0;
        for (Used used : wire.used) {
            uplink = sum(uplink, used.uplink);
            downlink = sum(downlink, used.downlink);
            total = sum(total, used.total != 0 ? used.total : sum(used.uplink, used.downlink));
        }
        return new UsageReport(wire.key, uplink, downlink, total);
    }

    private static long sum(long some, long more) {
        return some + Math.min(more, Long.MAX_VALUE - some);
    }
}
