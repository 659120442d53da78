package pecan.protocols.rrc;

import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Variant.UNALIGNED;
import static pecan.protocols.rrc.RrcTypes.C_RNTI;
import static pecan.protocols.rrc.RrcTypes.PCI;

import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;

/** VarShortMAC-Input, TS 36.331 §7.1: what a UE protects to prove that a lost connection was its own. */
public final class ShortMacInput {
    private record Fields(int cellId, int pci, int crnti) {}

    private static final PerType<Fields> TYPE = sequence(Fields.class, bits(28), PCI, C_RNTI);

    private ShortMacInput() {}

    /** The identity is that of the cell that the UE turns to; the PCI and the C-RNTI are those that it had. */
    public static Octets encode(int cellId, int pci, int crnti) {
        return UNALIGNED.encode(TYPE, new Fields(cellId, pci, crnti));
    }
}
