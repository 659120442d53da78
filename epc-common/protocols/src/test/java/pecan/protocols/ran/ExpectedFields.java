package pecan.protocols.ran;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.testing.Tshark;

/** The fields that tshark should show for an S1AP or X2AP message. A subclass adds its protocol's own types. */
public abstract class ExpectedFields {
    private static final long RATE_LIMIT = 10_000_000_000L;

    /** For each of tshark's fields, its values in order. A key may list several names, which tshark uses by place. */
    private final Map<String, List<String>> expected = new LinkedHashMap<>();

    private final String protocol;

    protected ExpectedFields(String protocol) {
        this.protocol = protocol;
    }

    /** The packet's fields without those that our records leave out and that tshark names as it does others. */
    protected abstract List<Tshark.Field> modelled(Tshark.Packet packet);

    protected void compare(Object message, Tshark.Packet packet) {
        addComponents(message);
        List<Tshark.Field> fields = modelled(packet);
        expected.forEach((names, values) -> {
            List<String> wanted = List.of(names.split(" "));
            List<String> shown = fields.stream()
                    .filter(field -> wanted.contains(field.name().replace(protocol + ".", "")))
                    .map(ExpectedFields::text)
                    .toList();
            if (names.endsWith("_UE_S1AP_ID")) { // tshark repeats a nested id in a hidden field.
                assertThat(shown).as("%s of %s", names, message).hasSameElementsAs(values);
            } else {
                assertThat(shown).as("%s of %s", names, message).isEqualTo(values);
            }
        });
    }

    protected void add(String component, @Nullable Object value) {
        switch (value) {
            case null -> {}
            case Ebi ebi -> expect("e_RAB_ID", ebi);
            case BearerQos qos -> qos(qos);
            case CriticalityDiagnostics diagnostics -> diagnostics(diagnostics);
            case Gummei mme -> {
                add(component, mme.plmn());
                expect("mME_Group_ID", mme.groupId());
                expect("mME_Code", mme.code());
            }
            case SecurityCapabilities algorithms -> {
                for (int i = 1; i <= 3; i++) {
                    expect("encryptionAlgorithms.EEA" + i, algorithms.supports(Ciphering.values()[i]));
                    expect("integrityProtectionAlgorithms.EIA" + i, algorithms.supports(Integrity.values()[i]));
                }
            }
            default -> addComponents(value);
        }
    }

    /** {@code names} has tshark's field for each length of id. */
    protected void enb(GlobalEnbId enb, Map<Integer, String> names) {
        add("plmn", enb.plmn());
        int octets = Math.ceilDiv(enb.bits(), 8);
        expect(
                requireNonNull(names.get(enb.bits())),
                new OctetWriter()
                        .unsigned(octets, (long) enb.id() << (8 * octets - enb.bits()))
                        .toOctets());
    }

    protected void count(int count) {
        expect("pDCP_SN", Integer.remainderUnsigned(count, 4096));
        expect("hFN", Integer.divideUnsigned(count, 4096));
    }

    protected void addComponents(Object record) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                add(component.getName(), component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component.toString(), e);
            }
        }
    }

    protected void expect(String names, Object value) {
        String text = value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString();
        expected.computeIfAbsent(names, _ -> new ArrayList<>()).add(text);
    }

    /** For an enumeration of one value. */
    protected void expectCount(String name, int count) {
        expected.put(name, Collections.nCopies(count, "0"));
    }

    private void qos(BearerQos qos) {
        expect("qCI", qos.qci());
        expect("priorityLevel", qos.arp().priority());
        expect("pre_emptionCapability", qos.arp().mayPreempt());
        expect("pre_emptionVulnerability", qos.arp().preemptable());
        // One reference message has a GBR class and no rates.
        if (!qos.equals(new BearerQos(qos.qci(), qos.arp()))) {
            rates("e_RAB_MaximumBitrate", qos.maximum());
            rates("e_RAB_GuaranteedBitrate", qos.guaranteed());
        }
    }

    protected void rates(String field, BitRates rates) {
        rate(field + "DL", rates.downlink().bitsPerSecond());
        rate(field + "UL", rates.uplink().bitsPerSecond());
    }

    protected void rate(String field, long rate) {
        expect(field, Math.min(rate, RATE_LIMIT));
        if (rate > RATE_LIMIT) {
            expect("ExtendedBitRate", rate);
        }
    }

    private void diagnostics(CriticalityDiagnostics diagnostics) {
        if (diagnostics.triggeringMessage() != null) {
            expect("triggeringMessage", diagnostics.triggeringMessage().ordinal());
        }
        if (diagnostics.procedureCriticality() != null) {
            expect("procedureCriticality", diagnostics.procedureCriticality().ordinal());
        }
        for (IeError error : diagnostics.ies()) {
            expect("iECriticality", error.criticality().ordinal());
            expect("iE_ID", error.id());
            expect("typeOfError", error.type().ordinal());
        }
    }

    protected static String digits(Plmn plmn) {
        String digits = plmn.mcc() + (plmn.mnc().length() == 2 ? "f" : "") + plmn.mnc();
        return digits.replaceAll("(.)(.)", "$2$1");
    }

    private static String text(Tshark.Field field) {
        return field.value().startsWith("0x")
                ? Long.decode(field.value()).toString()
                : field.value().replace(":", "");
    }
}
