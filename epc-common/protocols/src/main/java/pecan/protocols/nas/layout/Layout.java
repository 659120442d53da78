package pecan.protocols.nas.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.nas.NasException;
import pecan.protocols.nas.NasHeader;
import pecan.protocols.nas.NasIe;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasMessageType;
import pecan.protocols.nas.NasProtocol;
import pecan.protocols.nas.PlainPdu;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/**
 * Pairs a record's components with its message's IEs, in order. An ESM record begins with the header's bearer and
 * transaction identities, which have no rows. The IEs' formats come from the message type.
 */
public final class Layout<M extends NasMessage> {
    private final NasMessageType type;
    private final RecordShape<M> shape;
    private final List<Row> rows;
    private final int headerComponents;

    private Layout(NasMessageType type, Class<M> recordClass, List<Row> rows) {
        this.type = type;
        this.shape = new RecordShape<>(recordClass);
        this.rows = rows;
        headerComponents = type.protocol() == NasProtocol.ESM ? 2 : 0;
        long valueRows =
                rows.stream().filter(row -> !(row instanceof Row.Spare)).count();
        if (headerComponents + valueRows != shape.components().size()) {
            throw new IllegalArgumentException("expected a row for each component of " + recordClass);
        }
    }

    public static <M extends NasMessage> Layout<M> layout(NasMessageType type, Class<M> recordClass, Row... rows) {
        return new Layout<>(type, recordClass, List.of(rows));
    }

    public NasMessageType type() {
        return type;
    }

    public Class<M> recordClass() {
        return shape.type();
    }

    public List<Row> rows() {
        return rows;
    }

    public M read(PlainPdu pdu) {
        refuseComprehensionRequired(pdu);
        @Nullable Object[] values = new Object[shape.components().size()];
        if (headerComponents > 0) {
            values[0] = pdu.header().ebi();
            values[1] = pdu.header().pti();
        }
        int component = headerComponents;
        int position = -1;
        for (Row row : rows) {
            switch (row) {
                case Row.Spare _ -> position++;
                case Row.Mandatory<?> mandatory -> {
                    position += mandatory.sharesIe() ? 0 : 1;
                    values[component] = readMandatory(mandatory, pdu, position, component);
                    component++;
                }
                case Row.ExtendedMandatory<?> extended -> {
                    position++;
                    values[component] = readExtended(extended, pdu, position, component);
                    component++;
                }
                case Row.Tagged<?> tagged -> values[component++] = tagged.read(pdu);
                case Row.Last last -> values[values.length - 1] = last.row().read(pdu);
                case Row.Extended<?> extended -> values[component++] = extended.read(pdu);
            }
        }
        return shape.build(values);
    }

    private <T> T readExtended(Row.ExtendedMandatory<T> row, PlainPdu pdu, int position, int component) {
        return row.added().refine(readMandatory(row.base(), pdu, position, component), pdu);
    }

    private <T> T readMandatory(Row.Mandatory<T> row, PlainPdu pdu, int position, int component) {
        try {
            return row.coding().decode(pdu.ies().get(position).value());
        } catch (MalformedException | IllegalArgumentException e) {
            String name = shape.components().get(component).getName();
            throw NasException.invalidMandatory(pdu.header(), name + ": " + e.getMessage());
        }
    }

    /** §7.5.1. No optional IE that we know is coded as comprehension required (TS 24.007 §11.2.5). */
    private static void refuseComprehensionRequired(PlainPdu pdu) {
        for (NasIe ie : pdu.ies()) {
            int iei = ie.iei();
            if ((iei >= 0x00 && iei <= 0x0f) || iei == 0x7e || iei == 0x7f) {
                throw NasException.invalidMandatory(
                        pdu.header(), "the unknown IE 0x" + Integer.toHexString(iei) + " requires comprehension");
            }
        }
    }

    public PlainPdu write(NasMessage message) {
        M typed = shape.type().cast(message);
        List<NasIe> ies = new ArrayList<>();
        List<NasIe> extensions = new ArrayList<>();
        int component = headerComponents;
        for (Row row : rows) {
            switch (row) {
                case Row.Spare _ -> addMandatory(Octets.of(0), ies);
                case Row.Mandatory<?> mandatory -> write(mandatory, component(typed, component++), ies);
                case Row.ExtendedMandatory<?> extended ->
                    write(extended, component(typed, component++), ies, extensions);
                case Row.Tagged<?> tagged -> write(tagged, component(typed, component++), ies);
                case Row.Last last ->
                    write(last.row(), component(typed, shape.components().size() - 1), ies);
                case Row.Extended<?> extended -> write(extended, component(typed, component++), ies, extensions);
            }
        }
        // §8.3.18, the one table with two extensions, has them in the reverse order of the IEs that they extend.
        ies.addAll(extensions.reversed());
        Ebi ebi = headerComponents > 0 ? (Ebi) requireNonNull(shape.get(typed, 0)) : Ebi.NONE;
        Pti pti = headerComponents > 0 ? (Pti) requireNonNull(shape.get(typed, 1)) : Pti.NONE;
        return new PlainPdu(new NasHeader(type.protocol(), ebi, pti, type.code()), ies, Octets.EMPTY);
    }

    private <T> void write(Row.Mandatory<T> row, @Nullable T value, List<NasIe> ies) {
        Octets octets = row.coding().encode(requireNonNull(value));
        addMandatory(row.sharesIe() ? Octets.of(ies.removeLast().value().get(0) | octets.get(0)) : octets, ies);
    }

    private <T> void write(Row.Tagged<T> row, @Nullable T value, List<NasIe> ies) {
        if (value != null && !value.equals(row.whenAbsent())) {
            addOptional(row.iei(), row.coding().encode(value), ies);
        }
    }

    private <T> void write(Row.Extended<T> row, @Nullable T value, List<NasIe> ies, List<NasIe> extensions) {
        write(row.base(), value, ies);
        write(row.added(), value, extensions);
    }

    private <T> void write(Row.ExtendedMandatory<T> row, @Nullable T value, List<NasIe> ies, List<NasIe> extensions) {
        write(row.base(), value, ies);
        write(row.added(), value, extensions);
    }

    private <T> void write(Row.Added<T> row, @Nullable T value, List<NasIe> extensions) {
        Octets added = value == null ? null : row.extension().encode(value);
        if (added != null) {
            addOptional(row.iei(), added, extensions);
        }
    }

    private void addMandatory(Octets value, List<NasIe> ies) {
        ies.add(new NasIe(NasIe.NO_IEI, type.framing().mandatoryFormat(ies.size()), value));
    }

    private void addOptional(int iei, Octets value, List<NasIe> ies) {
        ies.add(new NasIe(iei, type.framing().optionalFormat(iei), value));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A row's coding is that of its component's type.
    private <T> @Nullable T component(M message, int index) {
        return (T) shape.get(message, index);
    }

    /** A record's usual text, but with only the length of its octet strings: a PCO may hold a password. */
    public String describeWithoutOctets(M message) {
        StringJoiner text = new StringJoiner(", ", shape.type().getSimpleName() + "[", "]");
        for (int i = 0; i < shape.components().size(); i++) {
            Object value = shape.get(message, i);
            text.add(shape.components().get(i).getName() + "="
                    + (value instanceof Octets octets ? octets.length() + " octets" : value));
        }
        return text.toString();
    }
}
