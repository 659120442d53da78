package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.AvpType;
import pecan.protocols.octets.Octets;

/** Re-Synchronization-Info, TS 29.272 §7.3.15: the challenge that the USIM refused, and its AUTS. */
public record Resynchronisation(Octets rand, Octets auts) {
    private static final int RAND_LENGTH = 16;
    private static final int LENGTH = RAND_LENGTH + 14;

    static final AvpType<Resynchronisation> AVP = tgpp("Re-Synchronization-Info", 1411)
            .octets(LENGTH, LENGTH)
            .map(
                    data -> new Resynchronisation(data.slice(0, RAND_LENGTH), data.slice(RAND_LENGTH, LENGTH)),
                    info -> info.rand().concat(info.auts()));
}
