package pecan.protocols.rrc;

import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.rrc.RrcTypes.C_RNTI;
import static pecan.protocols.rrc.RrcTypes.PCI;
import static pecan.protocols.rrc.RrcTypes.RELEASE_8;

import pecan.protocols.per.PerType;

/**
 * A UE that has lost its connection names it by the C-RNTI and the cell that it had, TS 36.331 §5.3.7.4.
 *
 * @param shortMacI the low 16 bits of the MAC-I over the {@link ShortMacInput}
 */
public record RrcConnectionReestablishmentRequest(int crnti, int pci, int shortMacI, ReestablishmentCause cause)
        implements RrcMessage {
    static final PerType<RrcConnectionReestablishmentRequest> TYPE = sequence(
            RrcConnectionReestablishmentRequest.class,
            RELEASE_8,
            group(C_RNTI, PCI, bits(16)),
            enumerated(index(4), ReestablishmentCause.values()),
            constant(bits(2), 0));
}
