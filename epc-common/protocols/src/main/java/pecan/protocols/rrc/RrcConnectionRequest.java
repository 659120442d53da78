package pecan.protocols.rrc;

import static pecan.protocols.per.Alternative.instance;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.choice;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.longBits;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.RELEASE_8;
import static pecan.protocols.rrc.RrcTypes.S_TMSI;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.STmsi;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.EstablishmentCause;

/** A UE asks for a connection, TS 36.331 §5.3.3.3. */
public record RrcConnectionRequest(Identity identity, EstablishmentCause cause) implements RrcMessage {
    public sealed interface Identity {}

    /** A UE that is registered in the cell's tracking area gives its S-TMSI. */
    public record Registered(STmsi sTmsi) implements Identity {}

    /** Any other draws 40 bits. */
    public record RandomValue(long value) implements Identity {}

    private static final PerType<Identity> IDENTITY = choice(List.of(
            instance(Registered.class, sequence(Registered.class, S_TMSI)),
            instance(RandomValue.class, sequence(RandomValue.class, longBits(40)))));

    /** The eighth value is spare here; only NB-IoT has exception data. */
    private static final PerType<EstablishmentCause> CAUSE =
            enumerated(index(8), Arrays.copyOf(EstablishmentCause.values(), 7));

    static final PerType<RrcConnectionRequest> TYPE =
            sequence(RrcConnectionRequest.class, RELEASE_8, IDENTITY, CAUSE, constant(bits(1), 0));

    public RrcConnectionRequest(STmsi sTmsi, EstablishmentCause cause) {
        this(new Registered(sTmsi), cause);
    }

    /** Takes the low 40 bits of the random number. */
    public RrcConnectionRequest(long random, EstablishmentCause cause) {
        this(new RandomValue(random & 0xff_ffff_ffffL), cause);
    }

    public @Nullable STmsi sTmsi() {
        return identity instanceof Registered(STmsi sTmsi) ? sTmsi : null;
    }
}
