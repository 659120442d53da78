package pecan.sim.radio;

import org.jspecify.annotations.Nullable;
import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.rrc.ShortMacInput;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Kdf;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;

/**
 * KeNB and the algorithms in use with it. Each end derives its own RRC and user-plane keys (TS 33.401 §7.2.1).
 *
 * @param chainingCount the NCC of the next hop that KeNB descends from
 */
public record AccessKeys(Key kenb, int chainingCount, Ciphering ciphering, Integrity integrity) {
    private static final int ALL_ONES_BEARER = 31;

    /** The keys for another cell: from a fresh next hop if there is one, and otherwise from KeNB (§7.2.8.4). */
    public AccessKeys towards(Cell target, @Nullable NextHop fresh) {
        NextHop base = fresh != null ? fresh : new NextHop(chainingCount, kenb);
        return new AccessKeys(
                Kdf.kenbStar(base.key(), target.pci(), Cell.EARFCN), base.chainingCount(), ciphering, integrity);
    }

    /** What proves a UE that comes back after a failure, TS 36.331 §5.3.7.4. */
    public int shortMac(Cell target, int failedPci, int crnti) {
        return integrity.mac(
                        rrcIntegrity(),
                        -1,
                        ALL_ONES_BEARER,
                        Direction.DOWNLINK,
                        ShortMacInput.encode(target.ecgi().cellId(), failedPci, crnti))
                & 0xffff;
    }

    /** Ciphers a data bearer both ways with this key set. Its COUNTs go on. */
    public PdcpEntity protect(PdcpEntity drb) {
        Key key = Kdf.userPlaneCiphering(kenb, ciphering);
        drb.startCiphering(ciphering, key);
        drb.startDeciphering(ciphering, key);
        return drb;
    }

    Key rrcIntegrity() {
        return Kdf.rrcIntegrity(kenb, integrity);
    }

    Key rrcCiphering() {
        return Kdf.rrcCiphering(kenb, ciphering);
    }
}
