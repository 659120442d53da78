package pecan.protocols.x2ap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.ExpectedFields;
import pecan.protocols.security.Key;
import pecan.testing.Tshark;

/** The fields that tshark should show for a message, worked out from its record alone. */
final class TsharkView extends ExpectedFields {
    private static final int EARFCN_LIMIT = 65_535;

    /** The fields that start and that end a stretch which our records leave out. */
    private static final Set<String> LEFT_OUT =
            Set.of("x2ap.neighbour_Info", "x2ap.GUGroupIDList", "x2ap.uL_GTP_TunnelEndpoint_element");

    private static final Set<String> RESUMED = Set.of(
            "x2ap.servedCellInfo_element",
            "x2ap.ProtocolIE_Field_element",
            "x2ap.dL_GTP_TunnelEndpoint_element",
            "x2ap.e_RAB_ID");

    private TsharkView() {
        super("x2ap");
    }

    static void assertAgrees(X2apMessage message, Tshark.Packet packet) {
        new TsharkView().compare(message, packet);
    }

    @Override
    protected List<Tshark.Field> modelled(Tshark.Packet packet) {
        List<Tshark.Field> fields = new ArrayList<>();
        boolean leftOut = false;
        for (Tshark.Field field : packet.fields()) {
            leftOut = LEFT_OUT.contains(field.name()) || (leftOut && !RESUMED.contains(field.name()));
            if (!leftOut) {
                fields.add(field);
            }
        }
        return fields;
    }

    @Override
    protected void add(String component, @Nullable Object value) {
        switch (value) {
            case null -> {}
            case List<?> items -> items.forEach(item -> add(component, item));
            case Integer number -> number(component, number);
            case Boolean flag -> flag(component, flag);
            case X2UeId id -> expect("UE_X2AP_ID", id);
            case Octets rrc -> expect("rRC_Context TargeteNBtoSource_eNBTransparentContainer", rrc);
            case Key key -> expect("key_eNodeB_star", key.octets());
            case Duration period ->
                expect("ReportingPeriodicity", List.of(1L, 2L, 5L, 10L).indexOf(period.toSeconds()));
            case Interference level -> expect("UL_InterferenceOverloadIndication_Item", level.ordinal());
            case HandoverReportType type -> expect("HandoverReportType", type.ordinal());
            case Plmn plmn -> expect("pLMN_Identity", digits(plmn));
            case GlobalEnbId enb ->
                enb(
                        enb,
                        Map.of(
                                20,
                                "macro_eNB_ID",
                                28,
                                "home_eNB_ID",
                                18,
                                "short_Macro_eNB_ID",
                                21,
                                "long_Macro_eNB_ID"));
            case X2Cause cause -> {
                expect("Cause cause", cause.group().ordinal());
                expect("radioNetwork transport protocol misc", cause.value());
            }
            case Ecgi cell -> {
                add(component, cell.plmn());
                expect("eUTRANcellIdentifier", HexFormat.of().toHexDigits(cell.cellId() << 4));
            }
            case TunnelEndpoint tunnel -> {
                expect("transportLayerAddressIPv4", tunnel.address());
                expect("gTP_TEID", HexFormat.of().toHexDigits(tunnel.teid().value()));
            }
            case BitRates ambr -> {
                rate("uEaggregateMaximumBitRateDownlink", ambr.downlink().bitsPerSecond());
                rate("uEaggregateMaximumBitRateUplink", ambr.uplink().bitsPerSecond());
            }
            default -> super.add(component, value);
        }
    }

    private void number(String component, int value) {
        switch (component) {
            case "mmeUeId" -> expect("mME_UE_S1AP_ID", Integer.toUnsignedLong(value));
            case "chainingCount" -> expect("nextHopChainingCount", value);
            case "uplinkCount", "downlinkCount" -> count(value);
            case "pci", "failurePci" -> expect("pCI PCI", value);
            case "tac" -> expect("tAC", value);
            case "earfcn" -> earfcn(value);
            case "measurementId", "peersMeasurementId" -> expect("Measurement_ID", value);
            case "triggerChangeHalfDb" -> expect("handoverTriggerChange", value);
            case "crnti" -> expect("CRNTI", HexFormat.of().toHexDigits((short) value));
            case "shortMacI" -> expect("ShortMAC_I", HexFormat.of().toHexDigits((short) value));
            case "availablePercent" -> List.of(value, value).forEach(each -> expect("capacityValue", each));
            case "characteristics" -> {
                if (value != 0) {
                    expect("ReportCharacteristics.CompositeAvailableCapacityPeriodic", true);
                }
            }
            default -> throw new AssertionError("no field is known for " + component);
        }
    }

    private void flag(String component, boolean value) {
        if (component.equals("start")) {
            expect("Registration_Request", value ? 0 : 1);
        } else if (value) {
            expect(component.equals("deactivated") ? "DeactivationIndication" : "dL_Forwarding", 0);
        }
    }

    private void earfcn(int downlink) {
        expect("dL_EARFCN eARFCN", Math.min(downlink, EARFCN_LIMIT));
        if (downlink > EARFCN_LIMIT) {
            List.of(downlink, downlink).forEach(each -> expect("EARFCNExtension", each));
        }
    }
}
