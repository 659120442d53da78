package pecan.protocols.rrc;

import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.TRANSACTION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Gummei;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;

/** A UE's first NAS message, for the cell's primary PLMN, and the MME that knows the UE. TS 36.331 §5.3.3.4. */
public record RrcConnectionSetupComplete(
        int transaction, @Nullable Gummei registeredMme, Octets nas) implements RrcMessage {
    /** Our UE always names the PLMN, although it need not when that is the selected one. */
    private record RegisteredMme(@Nullable PlmnIdentity plmn, int groupId, int code) {
        static RegisteredMme of(Gummei mme) {
            return new RegisteredMme(PlmnIdentity.of(mme.plmn()), mme.groupId(), mme.code());
        }

        Gummei gummei() {
            if (plmn == null) {
                throw new UnknownValueException("a registered MME without its PLMN is not supported");
            }
            return new Gummei(plmn.plmn(), groupId, code);
        }
    }

    private static final PerType<Gummei> REGISTERED_MME = sequence(
                    RegisteredMme.class, optional(PlmnIdentity.TYPE), bits(16), bits(8))
            .as(RegisteredMme::gummei, RegisteredMme::of);

    static final PerType<RrcConnectionSetupComplete> TYPE = sequence(
            RrcConnectionSetupComplete.class,
            TRANSACTION,
            release8Of(4),
            group(
                    constant(integer(1, 6), 1), // selectedPLMN-Identity
                    optional(REGISTERED_MME),
                    OCTET_STRING,
                    NON_CRITICAL_EXTENSION));
}
