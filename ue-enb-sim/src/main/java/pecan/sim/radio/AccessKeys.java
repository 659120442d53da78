package pecan.sim.radio;

import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.protocols.security.Kdf;
import pecan.protocols.security.Key;

/** KeNB and the algorithms in use with it. Each end derives its own RRC and user-plane keys (TS 33.401 §7.2.1). */
public record AccessKeys(Key kenb, Ciphering ciphering, Integrity integrity) {
    Key rrcIntegrity() {
        return Kdf.rrcIntegrity(kenb, integrity);
    }

    Key rrcCiphering() {
        return Kdf.rrcCiphering(kenb, ciphering);
    }

    /** Ciphers a data bearer both ways with this key set. */
    public PdcpEntity protect(PdcpEntity drb) {
        Key key = Kdf.userPlaneCiphering(kenb, ciphering);
        drb.startCiphering(ciphering, key);
        drb.startDeciphering(ciphering, key);
        return drb;
    }
}
