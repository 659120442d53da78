package pecan.protocols.qos;

import static pecan.protocols.qos.TftException.SEMANTIC_IN_OPERATION;
import static pecan.protocols.qos.TftException.SYNTACTICAL_IN_FILTER;
import static pecan.protocols.qos.TftException.SYNTACTICAL_IN_OPERATION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * An operation on a bearer's traffic flow template, TS 24.008 §10.5.6.12. A UE's traffic aggregate description has the
 * same form.
 *
 * @param ids the filters to delete or, with another operation, those that the parameters list names
 */
public record Tft(Operation operation, List<Filter> filters, List<Integer> ids) {
    private static final int MOST_OCTETS = 255;
    private static final int MOST_FILTERS = 15;
    private static final int ID_BITS = 0x0f;
    private static final int HAS_PARAMETERS = 0x10;
    private static final int FILTER_IDS_PARAMETER = 3;
    private static final List<Operation> OPERATIONS = List.of(Operation.values());

    /** By their codes. A filter from before Release 7 has none, and is for the downlink. */
    private static final List<FlowDirection> DIRECTIONS =
            List.of(FlowDirection.DOWN, FlowDirection.DOWN, FlowDirection.UP, FlowDirection.BOTH);

    /** In the order of their codes from 0. */
    public enum Operation {
        IGNORE,
        CREATE,
        DELETE,
        ADD,
        REPLACE,
        DELETE_FILTERS,
        NONE;

        private boolean hasFilters() {
            return this == CREATE || this == ADD || this == REPLACE;
        }
    }

    /**
     * @param id unique within the bearer, except that a UE gives 0 to every filter that it asks to have added
     * @param precedence unique within the PDN connection; the lowest is tried first
     */
    public record Filter(int id, int precedence, FlowFilter flow) {
        public Filter {
            requireId(id);
            if (precedence < 0 || precedence > 255) {
                throw new IllegalArgumentException("expected a packet filter precedence from 0 to 255");
            }
        }
    }

    public Tft {
        filters = List.copyOf(filters);
        ids = List.copyOf(ids);
        ids.forEach(Tft::requireId);
        if (!operation.hasFilters() && !filters.isEmpty()) {
            throw new IllegalArgumentException("the TFT operation " + operation + " takes no packet filters");
        }
    }

    public static Tft create(List<Filter> filters) {
        return new Tft(Operation.CREATE, filters, List.of());
    }

    public static Tft add(List<Filter> filters) {
        return new Tft(Operation.ADD, filters, List.of());
    }

    public static Tft replace(List<Filter> filters) {
        return new Tft(Operation.REPLACE, filters, List.of());
    }

    public static Tft deleteFilters(List<Integer> ids) {
        return new Tft(Operation.DELETE_FILTERS, List.of(), ids);
    }

    /** Reads an IE's value part, or throws {@link TftException}. */
    public static Tft decode(Octets octets) {
        try {
            return read(octets.reader());
        } catch (TftException refused) {
            throw refused;
        } catch (MalformedException cutShort) {
            throw new TftException(SYNTACTICAL_IN_OPERATION, "the TFT is " + cutShort.getMessage());
        }
    }

    private static Tft read(OctetReader in) {
        int first = in.u8();
        if (first >> 5 >= OPERATIONS.size()) {
            throw new TftException(SYNTACTICAL_IN_OPERATION, "the TFT operation is a reserved one");
        }
        Operation operation = OPERATIONS.get(first >> 5);
        if (operation == Operation.IGNORE) {
            return new Tft(operation, List.of(), List.of());
        }
        int count = first & MOST_FILTERS;
        boolean deletes = operation == Operation.DELETE_FILTERS;
        if ((count > 0) != (operation.hasFilters() || deletes)) {
            throw new TftException(
                    SYNTACTICAL_IN_OPERATION, "the TFT operation " + operation + " has " + count + " packet filters");
        }
        List<Filter> filters = new ArrayList<>();
        List<Integer> deleted = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int head = in.u8();
            if (deletes) {
                deleted.add(head & ID_BITS);
            } else {
                FlowDirection direction = DIRECTIONS.get(head >> 4 & 3);
                filters.add(new Filter(head & ID_BITS, in.u8(), FilterComponents.read(direction, in.part(in.u8()))));
            }
        }
        if ((first & HAS_PARAMETERS) == 0 && in.hasMore()) {
            throw new TftException(
                    SYNTACTICAL_IN_OPERATION, "the TFT holds more than its " + count + " packet filters");
        }
        List<Integer> named = readParameters(in);
        return new Tft(operation, filters, deletes ? deleted : named);
    }

    /** Authorisation tokens, flow identifiers and unknown parameters are passed over. */
    private static List<Integer> readParameters(OctetReader in) {
        List<Integer> ids = new ArrayList<>();
        while (in.hasMore()) {
            int parameter = in.u8();
            OctetReader contents = in.part(in.u8());
            while (parameter == FILTER_IDS_PARAMETER && contents.hasMore()) {
                ids.add(contents.u8() & ID_BITS);
            }
        }
        return ids;
    }

    /** Whether one IE can carry this. */
    public boolean fits() {
        return count() <= MOST_FILTERS && write().length() <= MOST_OCTETS;
    }

    /** @throws IllegalArgumentException unless it {@link #fits} */
    public Octets encode() {
        OctetWriter out = write();
        if (count() > MOST_FILTERS || out.length() > MOST_OCTETS) {
            throw new IllegalArgumentException("expected a TFT of up to 15 packet filters and 255 octets, not "
                    + count() + " and " + out.length());
        }
        return out.toOctets();
    }

    private int count() {
        return operation == Operation.DELETE_FILTERS ? ids.size() : filters.size();
    }

    private OctetWriter write() {
        boolean hasParameters = operation != Operation.DELETE_FILTERS && !ids.isEmpty();
        OctetWriter out =
                new OctetWriter().u8(operation.ordinal() << 5 | (hasParameters ? HAS_PARAMETERS : 0) | count());
        for (Filter filter : filters) {
            Octets components = FilterComponents.encode(filter.flow());
            out.u8(DIRECTIONS.lastIndexOf(filter.flow().direction()) << 4 | filter.id());
            out.u8(filter.precedence()).u8(components.length()).octets(components);
        }
        if (hasParameters) {
            out.u8(FILTER_IDS_PARAMETER).u8(ids.size());
        }
        ids.forEach(out::u8);
        return out;
    }

    /**
     * A bearer's filters after this operation, by precedence. As TS 24.301 §6.4.3.4 has it, a new filter displaces an
     * old one with its identifier or its precedence, and to replace or delete one that is not there is no error.
     *
     * @throws TftException if two of the new filters share an identifier or a precedence
     */
    public List<Filter> appliedTo(List<Filter> present) {
        List<Filter> result = new ArrayList<>();
        for (Filter filter : filters) {
            if (clashes(filter, result)) {
                throw new TftException(SYNTACTICAL_IN_FILTER, "two packet filters share an identifier or a precedence");
            }
            result.add(filter);
        }
        for (Filter old : present) {
            boolean stays = switch (operation) {
                case IGNORE, NONE -> true;
                case CREATE, DELETE -> false;
                case ADD, REPLACE -> !clashes(old, filters);
                case DELETE_FILTERS -> !ids.contains(old.id());
            };
            if (stays) {
                result.add(old);
            }
        }
        result.sort(Comparator.comparingInt(Filter::precedence));
        return List.copyOf(result);
    }

    /** As {@link #appliedTo}, for a bearer that must not be left without filters. */
    public List<Filter> appliedToDedicated(List<Filter> present) {
        List<Filter> result = appliedTo(present);
        if (result.isEmpty()) {
            throw new TftException(SEMANTIC_IN_OPERATION, "a dedicated bearer would have no packet filter");
        }
        return result;
    }

    private static boolean clashes(Filter filter, List<Filter> others) {
        for (Filter other : others) {
            if (other.id() == filter.id() || other.precedence() == filter.precedence()) {
                return true;
            }
        }
        return false;
    }

    private static void requireId(int id) {
        if (id < 0 || id > ID_BITS) {
            throw new IllegalArgumentException("expected a packet filter identifier from 0 to 15");
        }
    }
}
