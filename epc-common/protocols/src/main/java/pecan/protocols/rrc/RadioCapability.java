package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.containing;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.per.Variant.UNALIGNED;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.release8Of;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.per.Size;

/** A simulated UE's radio capability, and the form in which an MME stores one. */
public final class RadioCapability {
    /** UE-EUTRA-Capability, with only the fields that are mandatory. */
    private record Eutra(int category, List<Band> bands, List<Measured> measured) {}

    private record Band(int number, boolean halfDuplex) {}

    private record Measured(List<Boolean> needsGaps) {}

    /** UERadioAccessCapabilityInformation, TS 36.331 §10.2.2. */
    private record Stored(UeCapabilityInformation information) {}

    private static final Size BANDS = size(1, 64);

    private static final PerType<Eutra> EUTRA = sequence(
            Eutra.class,
            constant(extensibleIndex(8), 0), // accessStratumRelease: rel8
            integer(1, 5),
            group(constant(bits(9), 0), ignored(index(16)), ELLIPSIS), // pdcp-Parameters: no ROHC profile
            group(constant(BOOLEAN, false), constant(BOOLEAN, false)), // phyLayerParameters
            sequenceOf(BANDS, sequence(Band.class, integer(1, 64), BOOLEAN)),
            sequenceOf(BANDS, sequence(Measured.class, sequenceOf(BANDS, BOOLEAN), refused("interRAT-BandList"))),
            ignored(bits(32)), // featureGroupIndicators
            constant(bits(7), 0), // interRAT-Parameters: none of the seven
            NON_CRITICAL_EXTENSION);

    private static final PerType<Stored> STORED = sequence(
            Stored.class, release8Of(8), group(containing(UeCapabilityInformation.TYPE), NON_CRITICAL_EXTENSION));

    /** The UE-EUTRA-Capability of a Release 8 UE of category 4, on band 7. */
    public static final RatCapability MINIMAL_EUTRA = new RatCapability(
            Rat.EUTRA,
            UNALIGNED.encode(EUTRA, new Eutra(4, List.of(new Band(7, false)), List.of(new Measured(List.of(true))))));

    public static final List<RatCapability> MINIMAL = List.of(MINIMAL_EUTRA);

    private RadioCapability() {}

    /** A valid list of about so many octets. Its bulk is a CDMA2000 container, whose content 3GPP leaves open. */
    public static List<RatCapability> ofAbout(int octets) {
        int filler = octets - MINIMAL_EUTRA.container().length();
        return filler <= 0
                ? MINIMAL
                : List.of(MINIMAL_EUTRA, new RatCapability(Rat.CDMA2000_1XRTT, Octets.zeros(filler)));
    }

    /** The value of S1AP's UE Radio Capability. */
    public static Octets wrap(UeCapabilityInformation information) {
        return UNALIGNED.encode(STORED, new Stored(information));
    }

    /** Reverses {@link #wrap}, or throws {@link MalformedException}. */
    public static UeCapabilityInformation unwrap(Octets radioCapability) {
        return UNALIGNED.decode(STORED, radioCapability).information();
    }
}
