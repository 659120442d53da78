package pecan.protocols.diameter.rx;

import static pecan.protocols.diameter.AvpCode.tgpp;

import pecan.protocols.diameter.AvpType;

/** Media-Type, TS 29.214 §5.3.19. */
public enum MediaType {
    AUDIO,
    VIDEO,
    DATA,
    APPLICATION,
    CONTROL,
    TEXT,
    MESSAGE,
    OTHER;

    static final AvpType<MediaType> AVP =
            tgpp("Media-Type", 520).enumerated(MediaType.class, type -> type == OTHER ? 0xffff_ffff : type.ordinal());
}
