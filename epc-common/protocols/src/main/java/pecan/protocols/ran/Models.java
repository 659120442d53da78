package pecan.protocols.ran;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The messages of a protocol that we model as records, found by their class or by a PDU's procedure and kind. */
public final class Models<M> {
    public record Model<M>(ElementaryProcedure procedure, Kind kind, Layout<M> layout) {
        private List<RawIe> write(Object message) {
            return layout.write(layout.type().cast(message));
        }
    }

    private final Dictionary<?> dictionary;
    private final List<Model<? extends M>> models;
    private final Map<Class<?>, Model<? extends M>> byClass;

    public Models(Dictionary<?> dictionary, List<Model<? extends M>> models) {
        this.dictionary = dictionary;
        this.models = models;
        byClass = models.stream()
                .collect(Collectors.toUnmodifiableMap(model -> model.layout().type(), model -> model));
    }

    public Pdu pdu(M message) {
        Model<?> model = modelOf(message);
        ElementaryProcedure procedure = model.procedure();
        return new Pdu(dictionary, model.kind(), procedure.code(), procedure.criticality(), model.write(message));
    }

    /** Null for a message that we do not model. */
    public @Nullable Reading<? extends M> read(Pdu pdu) {
        for (Model<? extends M> model : models) {
            if (model.procedure().code() == pdu.procedureCode() && model.kind() == pdu.kind()) {
                return model.layout().read(pdu.ies());
            }
        }
        return null;
    }

    public String nameOf(M message) {
        Model<?> model = modelOf(message);
        return requireNonNull(model.procedure().messageName(model.kind()));
    }

    private Model<?> modelOf(M message) {
        return requireNonNull(byClass.get(message.getClass()));
    }
}
