package pecan.protocols.diameter.s13;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.272 §7.2.20. */
public record MeIdentityCheckAnswer(Result result, @Nullable EquipmentStatus status) implements DiameterAnswer {
    static final Layout<MeIdentityCheckAnswer> LAYOUT = Layout.of(
            MeIdentityCheckAnswer.class,
            RESULT,
            optional(tgpp("Equipment-Status", 1445).enumerated(EquipmentStatus.class, 0)));

    public static MeIdentityCheckAnswer failed(Result result) {
        return new MeIdentityCheckAnswer(result, null);
    }
}
