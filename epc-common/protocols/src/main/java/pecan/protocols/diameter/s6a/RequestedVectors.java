package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;

/**
 * Requested-EUTRAN-Authentication-Info, TS 29.272 §7.3.11.
 *
 * @param count reads as five at most, since an HSS may give fewer than were asked for
 */
public record RequestedVectors(int count, @Nullable Resynchronisation resynchronisation) {
    /** The request is for other radio access than E-UTRAN. */
    public static final RequestedVectors NONE = new RequestedVectors(0, null);

    private static final int MOST = 5;

    static final AvpType<RequestedVectors> AVP = tgpp("Requested-EUTRAN-Authentication-Info", 1408)
            .grouped(Layout.of(
                    RequestedVectors.class,
                    optional(tgpp("Number-Of-Requested-Vectors", 1410)
                                    .number()
                                    .map(count -> Math.clamp(Integer.toUnsignedLong(count), 0, MOST), count -> count))
                            .orElse(1),
                    optional(Resynchronisation.AVP)));
}
