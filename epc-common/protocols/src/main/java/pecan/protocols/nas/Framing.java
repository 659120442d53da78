package pecan.protocols.nas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.nas.NasIe.Format;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Where a message's IEs begin and end: all that a receiver must know to take it apart (TS 24.007 §11.2). */
public final class Framing {
    private final List<Slot> mandatory = new ArrayList<>();
    private final Map<Integer, Integer> tvLengths = new HashMap<>();

    private record Slot(Format format, int length) {}

    /** Reads the notation that {@link NasMessageType} describes. */
    Framing(String notation) {
        for (String word : notation.split(" ", -1)) {
            switch (word) {
                case "" -> {}
                case "1/2" -> mandatory.add(new Slot(Format.V_HALF, 0));
                case "LV" -> mandatory.add(new Slot(Format.LV, 0));
                case "LV-E" -> mandatory.add(new Slot(Format.LV_E, 0));
                default -> {
                    if (word.contains(":")) {
                        tvLengths.put(Integer.parseInt(word.substring(0, 2), 16), Integer.parseInt(word.substring(3)));
                    } else {
                        mandatory.add(new Slot(Format.V, Integer.parseInt(word)));
                    }
                }
            }
        }
    }

    public int mandatoryCount() {
        return mandatory.size();
    }

    public Format mandatoryFormat(int position) {
        return mandatory.get(position).format();
    }

    /** The IEI tells the format, also of an IE from a later release (TS 24.007 §11.2.4). */
    public Format optionalFormat(int iei) {
        if (iei >= 0x80) {
            return Format.TV_HALF;
        }
        if (iei >= 0x78) {
            return Format.TLV_E;
        }
        return tvLengths.containsKey(iei) ? Format.TV : Format.TLV;
    }

    List<NasIe> readMandatory(OctetReader in) {
        List<NasIe> ies = new ArrayList<>();
        boolean highNibble = false;
        for (Slot slot : mandatory) {
            Octets value = switch (slot.format()) {
                case V_HALF -> Octets.of(highNibble ? in.u8() >> 4 : in.peek() & 0xf);
                case LV -> in.octets(in.u8());
                case LV_E -> in.octets(in.u16());
                default -> in.octets(slot.length());
            };
            highNibble = slot.format() == Format.V_HALF && !highNibble;
            ies.add(new NasIe(NasIe.NO_IEI, slot.format(), value));
        }
        return ies;
    }

    NasIe readOptional(OctetReader in) {
        int iei = in.u8();
        Format format = optionalFormat(iei);
        return switch (format) {
            case TV_HALF -> new NasIe(iei & 0xf0, format, Octets.of(iei & 0xf));
            case TV -> new NasIe(iei, format, in.octets(requireNonNull(tvLengths.get(iei)) - 1));
            case TLV_E -> new NasIe(iei, format, in.octets(in.u16()));
            default -> new NasIe(iei, format, in.octets(in.u8()));
        };
    }

    static void write(List<NasIe> ies, OctetWriter out) {
        int lowNibble = -1;
        for (NasIe ie : ies) {
            Octets value = ie.value();
            switch (ie.format()) {
                case V_HALF -> {
                    if (lowNibble < 0) {
                        lowNibble = value.get(0);
                    } else {
                        out.u8(value.get(0) << 4 | lowNibble);
                        lowNibble = -1;
                    }
                }
                case V -> out.octets(value);
                case LV -> out.u8(value.length()).octets(value);
                case LV_E -> out.u16(value.length()).octets(value);
                case TV_HALF -> out.u8(ie.iei() | value.get(0));
                case TV -> out.u8(ie.iei()).octets(value);
                case TLV -> out.u8(ie.iei()).u8(value.length()).octets(value);
                case TLV_E -> out.u8(ie.iei()).u16(value.length()).octets(value);
            }
        }
    }
}
