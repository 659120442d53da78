package pecan.deploy.decode;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Key;

/** What is said about one message: the properties of a JSON object, in order. */
final class Description {
    private final Map<String, Object> properties = new LinkedHashMap<>();

    Description(String message) {
        properties.put("message", message);
    }

    /** An IE's value as hex, unless it holds a key. */
    static String value(Octets octets, boolean isSecret) {
        return (isSecret ? new Key(octets) : octets).toString();
    }

    /** Leaves out a null, and octets of which there are none. */
    Description with(String name, @Nullable Object value) {
        if (value != null && !value.equals(Octets.EMPTY)) {
            properties.put(name, value instanceof Description inner ? inner.properties : value);
        }
        return this;
    }

    /** Adds the typed record, if the decoder gives one, or the reason why it refuses the message. */
    Description withFields(Supplier<@Nullable Object> decoder) {
        try {
            return with("fields", decoder.get());
        } catch (MalformedException e) {
            return withFieldsError(e);
        }
    }

    Description withFieldsError(MalformedException refusal) {
        return with("fieldsError", refusal.getMessage());
    }

    boolean hasFieldsError() {
        return properties.containsKey("fieldsError");
    }

    Map<String, Object> properties() {
        return properties;
    }

    /** A message that travels inside another. A fault in it is no fault of its carrier's. */
    static Description carried(Octets octets, Function<Octets, Description> describe) {
        try {
            return describe.apply(octets);
        } catch (MalformedException e) {
            return new Description("Malformed").with("payload", octets).withFieldsError(e);
        }
    }
}
