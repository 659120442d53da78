package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.optional;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.RELATIVE_MME_CAPACITY;
import static pecan.protocols.s1ap.Ies.SERVED_GUMMEIS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.Layout;

/** An MME replaces its GUMMEIs or its capacity. What is null or empty stays as it was. TS 36.413 §9.1.8.10. */
public record MmeConfigurationUpdate(
        List<ServedGummeis> served, @Nullable Integer relativeCapacity) implements S1apMessage {
    static final Layout<MmeConfigurationUpdate> LAYOUT = layout(
                    MmeConfigurationUpdate.class,
                    optional(SERVED_GUMMEIS, REJECT).orElse(List.of()),
                    optional(RELATIVE_MME_CAPACITY, REJECT))
            .unused(IeId.MME_NAME, IeId.SERVED_DCNS);
}
