package pecan.protocols.gtpc;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.gtpc.ShownFields.letters;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pecan.testing.Reference;

/** Holds the message types and layouts against the tables of TS 29.274. */
class GtpcTablesTest {
    /** An F-TEID's meaning lies in its instance, so its row must also be the one that its component is named after. */
    private static final Map<String, String> F_TEID_ROWS = Map.ofEntries(
            entry("sender", "Sender('s)? F-TEID.*|S3/S16/S10.*"),
            entry("pgw", "PGW S5/S8.*"),
            entry("s1uEnb", "S1(-U)? eNodeB.*"),
            entry("s1uSgw", "S1-U SGW.*|SGW S1/.*"),
            entry("s5uSgw", "S5/S?8-U SGW.*"),
            entry("s5uPgw", "S5/S?8-U PGW.*|PGW S5/S8 .* user plane"),
            entry("enb", "eNodeB F-TEID for DL.*"),
            entry("sgw", "SGW S11/S4.*|(S1-U SGW|SGW/UPF) F-TEID for DL.*"),
            entry("enbForwarding", "eNodeB.* for DL.*"),
            entry("sgwForwarding", "SGW.* for DL.*"));

    /**
     * Rows whose presence differs on purpose. A handover between MMEs meets the conditions of the first two, and the
     * third shares its record with a table in which it is conditional. The rest are read from peers that omit them.
     */
    private static final Set<String> OTHER_PRESENCE = Set.of(
            "7.3.1-2 Bearer Contexts",
            "7.3.2-2 EPS Bearer ID",
            "7.3.1-3 SGW S1/S4/S12 IP Address and TEID for user plane",
            "7.2.6-1 Linked EPS Bearer ID",
            "7.2.6-1 Procedure Transaction ID (PTI)",
            "7.2.15-1 Aggregate Maximum Bit Rate (APN-AMBR)");

    @Test
    void everyMessageTypeHasItsNameAndRole() {
        List<Map<String, String>> rows = Reference.table("gtpv2-message-types");
        assertThat(MessageType.values()).hasSameSizeAs(rows);
        for (Map<String, String> row : rows) {
            MessageType type = MessageType.of(Integer.parseInt(row.get("type"))).orElseThrow();
            assertThat(letters(type.toString())).isEqualTo(letters(row.get("message")));
            // The table marks the messages between MMEs as both, in merged cells.
            boolean both = row.get("initial").equals(row.get("triggered"));
            if (!both || type.code() < MessageType.IDENTIFICATION_REQUEST.code()) {
                assertThat(type.isInitial())
                        .as("%s", type)
                        .isEqualTo(row.get("initial").equals("x"));
                assertThat(type.isTriggered())
                        .as("%s", type)
                        .isEqualTo(row.get("triggered").equals("x"));
            }
            type.reply()
                    .ifPresent(reply -> assertThat(reply.toString())
                            .matches(type.toString().replaceAll("(Request|Response|Command|Notification)$", "")
                                    + "(Notification)?(Response|Acknowledge|FailureIndication)"));
        }
    }

    @Test
    void everyCauseHasAName() {
        for (Map<String, String> row : Reference.table("gtpv2-causes")) {
            Cause cause = new Cause(Integer.parseInt(row.get("value")));
            assertThat(cause.toString()).startsWith(row.get("name").split(" ", -1)[0]);
            assertThat(cause.isAccepted()).isEqualTo(row.get("class").startsWith("Acceptance"));
        }
    }

    @Test
    void messagesFollowTheirTables() {
        List<Map<String, String>> rows = Reference.table("gtpv2-message-ies");
        for (MessageType type : MessageType.values()) {
            if (Gtpc.models(type.code())) {
                assertFollows(
                        Gtpc.layout(type),
                        rows.stream()
                                .filter(row -> row.get("msg_type").equals(Integer.toString(type.code()))
                                        && row.get("inside_grouped_ie").isEmpty())
                                .toList());
            }
        }
    }

    @Test
    void groupedIesFollowTheirTables() {
        List<Map<String, String>> rows = Reference.table("gtpv2-message-ies");
        Map.ofEntries(
                        entry("7.2.1-2", BearerToCreate.LAYOUT),
                        entry("7.2.2-2", BearerCreated.LAYOUT),
                        entry("7.2.3-2", DedicatedBearerToCreate.LAYOUT),
                        entry("7.2.4-2", DedicatedBearerCreated.LAYOUT),
                        entry("7.2.7-2", BearerToModify.LAYOUT),
                        entry("7.2.7-3", BearerNamed.LAYOUT),
                        entry("7.2.8-2", BearerModified.LAYOUT),
                        entry("7.2.8-3", BearerDeleted.LAYOUT),
                        entry("7.2.10.2-2", BearerDeleted.LAYOUT),
                        entry("7.2.14.1-2", SubscribedBearer.LAYOUT),
                        entry("7.2.15-2", BearerToUpdate.LAYOUT),
                        entry("7.2.16-2", BearerUpdated.LAYOUT),
                        entry("7.2.17.1-2", BearerNamed.LAYOUT),
                        entry("7.2.17.2-2", BearerDeleted.LAYOUT),
                        entry("7.2.18-2", ForwardingBearer.LAYOUT),
                        entry("7.2.19-2", ForwardingBearerCreated.LAYOUT),
                        entry("7.3.1-2", PdnContext.LAYOUT),
                        entry("7.3.1-3", BearerContext.LAYOUT),
                        entry("7.3.2-2", BearerSetUp.LAYOUT),
                        entry("7.3.6-2", PdnContext.LAYOUT),
                        entry("7.3.6-3", BearerContext.LAYOUT))
                .forEach((table, layout) -> assertFollows(
                        layout,
                        rows.stream()
                                .filter(row -> row.get("spec_table").equals(table))
                                .toList()));
    }

    private static void assertFollows(Layout<?> layout, List<Map<String, String>> rows) {
        RecordComponent[] components = layout.type().getRecordComponents();
        int next = 0;
        for (Map<String, String> row : rows) {
            Field field = next < components.length ? layout.fields().get(next) : null;
            boolean modelled = field != null
                    && row.get("ie_type")
                            .replace("103-108", "107")
                            .equals(Integer.toString(field.type().code()))
                    && row.get("instance").equals(Integer.toString(field.instance()));
            boolean mandatory = modelled
                    && Set.of(Field.Presence.MANDATORY, Field.Presence.ONE_OR_MORE)
                            .contains(field.presence());
            boolean differs = OTHER_PRESENCE.contains(row.get("spec_table") + " " + row.get("ie_name"));
            assertThat(mandatory).as("%s", row).isEqualTo(row.get("presence").startsWith("M") != differs);
            if (modelled) {
                if (field.type().equals(IeTypes.F_TEID)) {
                    assertThat(row.get("ie_name")).matches(F_TEID_ROWS.get(components[next].getName()));
                }
                next++;
            }
        }
        assertThat(next)
                .as("fields of %s found in the table's order", layout.type())
                .isEqualTo(components.length);
    }
}
