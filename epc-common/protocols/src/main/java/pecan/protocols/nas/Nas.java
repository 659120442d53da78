package pecan.protocols.nas;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.nas.emm.EmmLayouts;
import pecan.protocols.nas.esm.EsmLayouts;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;

/** Encodes and decodes the typed plain messages. */
public final class Nas {
    private static final Map<NasMessageType, Layout<?>> BY_TYPE = new EnumMap<>(NasMessageType.class);
    private static final Map<Class<?>, Layout<?>> BY_RECORD = new HashMap<>();

    static {
        for (List<Layout<?>> layouts : List.of(EmmLayouts.ALL, EsmLayouts.ALL)) {
            for (Layout<?> layout : layouts) {
                BY_TYPE.put(layout.type(), layout);
                BY_RECORD.put(layout.recordClass(), layout);
            }
        }
    }

    private Nas() {}

    public static Octets encode(NasMessage message) {
        return layoutOf(message).write(message).encode();
    }

    /** @throws NasException if the octets are not a plain message that we model and that may travel this way */
    public static NasMessage decode(Octets octets, Direction direction) {
        OctetReader in = octets.reader();
        NasHeader header = NasHeader.read(in);
        NasMessageType type = NasMessageType.find(header, direction);
        if (type == null || !type.travels(direction)) {
            throw NasException.unknownType(header, "not defined in this direction");
        }
        Layout<?> layout = BY_TYPE.get(type);
        if (layout == null) {
            throw NasException.unknownType(header, "not implemented");
        }
        return layout.read(PlainPdu.read(header, in, direction));
    }

    static Layout<?> layoutOf(NasMessage message) {
        return requireNonNull(BY_RECORD.get(message.getClass()), "a NAS message without a layout");
    }
}
